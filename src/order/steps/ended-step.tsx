import { type ReactNode, useEffect } from 'react';
import { hasPaidAttempt } from '../../api/checkout';
import type { OfferClosure } from '../../api/offer-terms';
import { offerClosure, offerTerms, wasPaid } from '../../api/offer-terms';
import type { Messages } from '../../i18n/messages/messages';
import { useMessages } from '../../i18n/use-messages';
import { SupportLink } from '../../ui/brand';
import { ActionForm, Button } from '../../ui/button';
import { Facts } from '../../ui/facts';
import { Notice } from '../../ui/notice';
import { WaitingStatus } from '../../ui/spinner';
import { LoadingStep, Step } from '../../ui/step';
import { useOfferIsCurrent } from '../hooks/use-offer-is-current';
import { useOperation } from '../hooks/use-operation';
import { useOrder } from '../hooks/use-order';
import { usePoll } from '../hooks/use-poll';
import { OtherInstalls } from '../other-orders';
import { backOff } from '../session/draft-status';
import { OrderReceipt } from './order-receipt';
import { PlatformText } from './platform-text';

type EndingReason = keyof Messages['order']['ended']['reasons'];

const PLAIN_REASONS = ['timeout', 'install_failed', 'cluster_allocation_failed', 'quota_exceeded'] as const;

/** The platform's two reasons for "the offer is gone" are vague. The offer's own state says more. */
function endingReason(
  reported: string | undefined,
  closure: OfferClosure | undefined,
  cancelled: boolean,
): EndingReason {
  const plain = PLAIN_REASONS.find((reason) => reason === reported);
  if (plain) return plain;
  if (cancelled && reported !== 'offer_expired') return 'cancelled';
  if (reported !== 'revoked' && reported !== 'offer_expired') return 'unknown';
  return closure === 'withdrawn' || closure === 'usedUp' ? closure : reported;
}

function InstallFailure(): ReactNode {
  const messages = useMessages().order.ended;
  const operation = useOperation();
  const step = operation?.steps.find(({ status }) => status === 'failed');
  const reason = step?.error_message ?? (operation?.error ?? operation?.last_error)?.message;
  return (
    <Facts
      rows={[
        { label: messages.failedStep, value: step?.name ?? operation?.last_error?.step_name },
        { label: messages.reason, value: reason && <PlatformText text={reason} /> },
      ]}
    />
  );
}

/** A payment can reach the checkout and not the draft, so the draft's checkouts are read too. */
function usePayment(): 'paid' | 'unpaid' | 'unknown' {
  const { services, draft, offer } = useOrder();
  const isPaid = wasPaid(draft, offer);
  const mayHaveCheckout =
    draft.current_checkout_session !== undefined || services.record.read().wasSubmitted === true;
  const needsCheck = !isPaid && mayHaveCheckout && !offerTerms(offer).isFree;
  const { data: isCheckoutPaid } = usePoll(
    ['ended-checkouts', draft.id],
    needsCheck && (async () => hasPaidAttempt(await services.api.listCheckouts(draft.id))),
    (latest, waited) => latest === undefined && backOff(waited),
  );
  if (isPaid || isCheckoutPaid) return 'paid';
  const isUncertain =
    draft.payment_completed || draft.delivery || (needsCheck && isCheckoutPaid === undefined);
  return isUncertain ? 'unknown' : 'unpaid';
}

export function EndedStep(): ReactNode {
  const { order } = useMessages();
  const messages = order.ended;
  const { services, draft, offer, startAgain, showOrder } = useOrder();
  const isCurrent = useOfferIsCurrent();
  const closure = offerClosure(offer);
  const { cancelled = false, answers } = services.record.read();
  const reason = endingReason(draft.termination_reason, closure, cancelled);
  const payment = usePayment();
  const hasPaid = payment === 'paid';

  // A withdrawn or used-up offer can come back, and the answers would be wanted then.
  const isOverForGood = draft.status === 'terminated' && closure === 'expired';
  useEffect(() => {
    if (isOverForGood) services.record.forgetAnswers(draft.id);
  }, [isOverForGood, services, draft.id]);

  if (!isCurrent) return <LoadingStep />;
  // The reason may come only with the final status.
  if (reason === 'unknown' && draft.status === 'cleaning_up') {
    return (
      <Step name="ended" title={messages.closing}>
        <WaitingStatus>{messages.cleaningUp}</WaitingStatus>
      </Step>
    );
  }
  const { title, body } = messages.reasons[reason];
  const mayStartAgain = !closure && draft.status === 'terminated';
  const emblem =
    reason === 'cancelled' ? ({ icon: 'cross' } as const) : ({ icon: 'alert', tone: 'danger' } as const);
  return (
    <Step name="ended" failure={reason} title={title} lead={body} emblem={emblem}>
      {reason === 'install_failed' && <InstallFailure />}
      {payment === 'unpaid' && <p>{messages.notCharged}</p>}
      {hasPaid && (
        <Notice tone="warning">
          <p>{messages.paid}</p>
          {draft.order?.stripe_environment === 'sandbox' && <p>{order.payment.test}</p>}
        </Notice>
      )}
      {draft.status === 'cleaning_up' && <WaitingStatus>{messages.cleaningUp}</WaitingStatus>}
      <OtherInstalls onShow={showOrder} />
      {closure && <p>{messages.noRestart}</p>}
      {mayStartAgain && !hasPaid && (
        <ActionForm label={messages.startAgain} onSubmit={() => startAgain(draft)}>
          {answers !== undefined && <p className="help">{messages.answersKept}</p>}
        </ActionForm>
      )}
      {(hasPaid || reason !== 'cancelled') && (
        <SupportLink className={`button button-${hasPaid ? 'primary' : 'secondary'}`} />
      )}
      {mayStartAgain && hasPaid && (
        <Button variant="link" onClick={() => startAgain(draft)}>
          {messages.payAgain}
        </Button>
      )}
      <OrderReceipt isPaid={hasPaid} />
    </Step>
  );
}
