import { type ReactNode, useEffect } from 'react';
import type { OfferClosure } from '../../api/offer-terms';
import { offerClosure, wasPaid } from '../../api/offer-terms';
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

export function EndedStep(): ReactNode {
  const { order } = useMessages();
  const messages = order.ended;
  const { services, draft, offer, startAgain } = useOrder();
  const isCurrent = useOfferIsCurrent();
  const closure = offerClosure(offer);
  const { cancelled = false, answers } = services.record.read();
  const reason = endingReason(draft.termination_reason, closure, cancelled);
  const hasPaid = wasPaid(draft, offer);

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
      {hasPaid && (
        <Notice tone="warning">
          <p>{messages.paid}</p>
          {draft.order?.stripe_environment === 'sandbox' && <p>{order.payment.test}</p>}
        </Notice>
      )}
      {draft.status === 'cleaning_up' && <WaitingStatus>{messages.cleaningUp}</WaitingStatus>}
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
    </Step>
  );
}
