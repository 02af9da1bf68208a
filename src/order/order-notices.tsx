import { type ReactNode, useSyncExternalStore } from 'react';
import { isTransient } from '../api/api-error';
import { offerClosure } from '../api/offer-terms';
import { useFormats } from '../i18n/use-formats';
import { useMessages } from '../i18n/use-messages';
import { Notice } from '../ui/notice';
import type { MissedCancel } from './cancel-order';
import { useOrder } from './hooks/use-order';
import { usePlatformTime } from './hooks/use-platform-time';
import { LostPayments } from './other-orders';
import { hasEnded, UNCOMMITTED } from './session/draft-status';
import { FailureNotice } from './steps/failure-notice';

const WARN_MINUTES = 10;

function TimeLeft({ deadline }: { deadline: number }): ReactNode {
  const { notices } = useMessages().order;
  const { time } = useFormats();
  const minutes = Math.ceil((deadline - usePlatformTime()) / 60);
  // An order that is still open long after its deadline means that the device's clock has jumped.
  if (Math.abs(minutes) > WARN_MINUTES) return null;
  return (
    <Notice tone="warning">{minutes > 0 ? notices.timeLeft(minutes, time(deadline)) : notices.timeUp}</Notice>
  );
}

interface OrderNoticesProps {
  pollError: Error | null;
  missedCancel: MissedCancel | undefined;
}

/** Warnings for every step, such as a lost connection, a closed offer or the time limit. */
export function OrderNotices({ pollError, missedCancel }: OrderNoticesProps): ReactNode {
  const { notices, cancel } = useMessages().order;
  const { services, offer, draft } = useOrder();
  const isSaved = useSyncExternalStore(services.record.isSaved.subscribe, services.record.isSaved.get);
  const isUncommitted = UNCOMMITTED.includes(draft.status);
  const closure = offerClosure(offer);
  // By the time of payment, the one who has used the offer up may be this very customer.
  const isClosing =
    closure === 'expired' || closure === 'withdrawn' || (closure === 'usedUp' && draft.status !== 'payment');
  return (
    <>
      {isTransient(pollError) ? (
        <Notice tone="warning">{notices.reconnecting}</Notice>
      ) : (
        <FailureNotice error={pollError} />
      )}
      {isUncommitted && isClosing && <Notice tone="warning">{notices[closure]}</Notice>}
      {isUncommitted && draft.ttl_expires_at !== undefined && <TimeLeft deadline={draft.ttl_expires_at} />}
      {draft.status === 'configure' && !isSaved && <Notice tone="warning">{notices.notSaved}</Notice>}
      {missedCancel && !hasEnded(draft) && <Notice tone="error">{cancel.missed[missedCancel]}</Notice>}
      <LostPayments />
    </>
  );
}
