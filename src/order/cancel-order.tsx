import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useMessages } from '../i18n/use-messages';
import { Button } from '../ui/button';
import { FailureNotice } from './failure-notice';
import { useAction } from './hooks/use-action';
import { useOrder } from './order-context';
import { hasEnded } from './session/has-ended';
import { UNCOMMITTED } from './session/uncommitted';

/** Asks in place: a dialog would be centred out of sight in a tall frame. */
export function CancelOrder(): ReactNode {
  const words = useMessages().order.cancel;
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
      // The answer holds while the platform moves on, but not into an install that the question did not mention.
      await tracker.advance([draft.status, ...UNCOMMITTED], services.api.cancel);
    } finally {
      if (!hasEnded(tracker.draft.get())) services.record.update({ cancelled: undefined });
    }
  }

  if (!isAsking) {
    return (
      <div className="cancel">
        <Button ref={safeButton} variant="link" onClick={() => setAsking(true)}>
          {words.open}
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
      <h2 id={`${id}title`}>{words.title}</h2>
      <p id={`${id}body`} className="muted">
        {draft.status === 'install' ? words.bodyInstalling : words.body}
      </p>
      <FailureNotice error={error} />
      <div className="actions">
        <Button ref={safeButton} onClick={() => setAsking(false)}>
          {words.keep}
        </Button>
        <Button variant="danger" busy={busy} onClick={() => run(cancel)}>
          {words.confirm}
        </Button>
      </div>
    </div>
  );
}
