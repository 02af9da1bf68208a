import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useMessages } from '../i18n/use-messages';
import { Button } from '../ui/button';
import { useAction } from './hooks/use-action';
import { useOrder } from './hooks/use-order';
import { hasEnded, UNCOMMITTED } from './session/draft-status';
import { FailureNotice } from './steps/failure-notice';

/** Confirms inline: a dialog would be centred out of sight in a tall frame. */
export function CancelOrder(): ReactNode {
  const messages = useMessages().order.cancel;
  const { services, tracker, draft } = useOrder();
  const { run, busy, error } = useAction();
  const [isAsking, setAsking] = useState<boolean>();
  const safeButton = useRef<HTMLButtonElement>(null);
  const id = useId();

  useEffect(() => {
    if (isAsking !== undefined) safeButton.current?.focus();
  }, [isAsking]);

  async function cancel(): Promise<void> {
    services.record.update({ cancelled: true });
    try {
      // Still cancels if the draft moves on meanwhile, unless it starts installing: the customer was not warned of that.
      await tracker.advance([draft.status, ...UNCOMMITTED], services.api.cancel);
    } finally {
      if (!hasEnded(tracker.draft.get())) services.record.update({ cancelled: undefined });
    }
  }

  if (!isAsking) {
    return (
      <div className="cancel">
        <Button ref={safeButton} variant="link" onClick={() => setAsking(true)}>
          {messages.open}
        </Button>
      </div>
    );
  }
  return (
    <div
      className="card cancel-question"
      role="alertdialog"
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}body`}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        setAsking(false);
      }}
    >
      <h2 id={`${id}title`}>{messages.title}</h2>
      <p id={`${id}body`} className="muted">
        {draft.status === 'install' ? messages.bodyInstalling : messages.body}
      </p>
      <FailureNotice error={error} />
      <div className="actions">
        <Button ref={safeButton} onClick={() => setAsking(false)}>
          {messages.keep}
        </Button>
        <Button variant="danger" busy={busy} onClick={() => run(cancel)}>
          {messages.confirm}
        </Button>
      </div>
    </div>
  );
}
