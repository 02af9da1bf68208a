import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { hasPaidAttempt } from '../api/checkout';
import type { Draft } from '../api/draft';
import type { Offer } from '../api/offer';
import { wasPaid } from '../api/offer-terms';
import type { OrderApi } from '../api/order-api';
import { useMessages } from '../i18n/use-messages';
import { Button } from '../ui/button';
import { useAction } from './hooks/use-action';
import { useOrder } from './hooks/use-order';
import { hasEnded, UNCOMMITTED } from './session/draft-status';
import { isCommitted } from './session/own-drafts';
import { FailureNotice } from './steps/failure-notice';

/** Stops a cancellation that the customer confirmed in the belief that nothing was paid. */
class AlreadyPaid extends Error {}

/** The draft may hear of a payment a moment after its checkout does. */
async function isPaidByNow({ listCheckouts }: OrderApi, draft: Draft, offer: Offer): Promise<boolean> {
  if (wasPaid(draft, offer)) return true;
  if (draft.status !== 'payment') return false;
  // A list that cannot be read must not trap the customer in the order.
  return hasPaidAttempt(await listCheckouts(draft.id).catch(() => undefined));
}

/** What got ahead of a cancellation. */
export type MissedCancel = 'paid' | 'started' | 'finished';

/** Confirms inline: a dialog would be centred out of sight in a tall frame. */
export function CancelOrder({ onMiss }: { onMiss: (reason: MissedCancel | undefined) => void }): ReactNode {
  const messages = useMessages().order.cancel;
  const { services, tracker, draft, offer } = useOrder();
  const { run, busy, error } = useAction();
  const [isAsking, setAsking] = useState<boolean>();
  const [foundPayment, setFoundPayment] = useState(false);
  const safeButton = useRef<HTMLButtonElement>(null);
  const id = useId();

  useEffect(() => {
    if (isAsking !== undefined) safeButton.current?.focus();
  }, [isAsking]);

  const warnsOfPayment = isCommitted(draft, offer) || foundPayment;

  async function send(current: Draft): Promise<Draft> {
    if (!warnsOfPayment && (await isPaidByNow(services.api, current, offer))) throw new AlreadyPaid();
    return services.api.cancel(current);
  }

  function whatGotAhead(latest: Draft): MissedCancel | undefined {
    if (latest.status !== 'install' && latest.status !== 'done') return undefined;
    if (draft.status === 'install') return latest.status === 'done' ? 'finished' : undefined;
    return wasPaid(latest, offer) ? 'paid' : 'started';
  }

  async function cancel(): Promise<void> {
    services.record.update({ cancelled: true });
    try {
      // Still cancels if the draft moves on meanwhile, unless it starts installing: the customer was not warned of that.
      await tracker.advance([draft.status, ...UNCOMMITTED], send);
      onMiss(whatGotAhead(tracker.draft.get()));
    } catch (failure) {
      if (!(failure instanceof AlreadyPaid)) throw failure;
      onMiss('paid');
      setFoundPayment(true);
      setAsking(false);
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
        {warnsOfPayment ? messages.bodyInstalling : messages.body}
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
