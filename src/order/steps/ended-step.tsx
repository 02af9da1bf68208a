import { type ReactNode, useEffect } from 'react';
import { offerClosure } from '../../api/offer-closure';
import { offerTerms } from '../../api/offer-terms';
import { useMessages } from '../../i18n/use-messages';
import { ActionForm } from '../../ui/action-form';
import { Facts } from '../../ui/facts';
import { LoadingStep } from '../../ui/loading-step';
import { Notice } from '../../ui/notice';
import { Step } from '../../ui/step';
import { SupportLink } from '../../ui/support-link';
import { useOfferIsCurrent } from '../hooks/use-offer-is-current';
import { useOperation } from '../hooks/use-operation';
import { useOrder } from '../order-context';
import { WaitingStatus } from '../waiting-status';
import { endingReason } from './ending-reason';

function InstallFailure(): ReactNode {
  const words = useMessages().order.ended;
  const operation = useOperation();
  const step = operation?.steps.find(({ status }) => status === 'failed');
  const reason = step?.error_message ?? (operation?.error ?? operation?.last_error)?.message;
  return (
    <Facts
      rows={[
        { label: words.failedStep, value: step?.name ?? operation?.last_error?.step_name },
        { label: words.reason, value: reason },
      ]}
    />
  );
}

export function EndedStep(): ReactNode {
  const words = useMessages().order.ended;
  const { services, draft, offer, startAgain } = useOrder();
  const isCurrent = useOfferIsCurrent();
  const closure = offerClosure(offer);
  const { cancelled = false, answers } = services.record.read();
  const reason = endingReason(draft.termination_reason, closure, cancelled);
  const hasPaid = draft.payment_completed && offerTerms(offer).needsPayment;

  // A withdrawn or used-up offer can come back, and the answers would be wanted then.
  const isOverForGood = draft.status === 'terminated' && closure === 'expired';
  useEffect(() => {
    if (isOverForGood) services.record.forgetAnswers(draft.id);
  }, [isOverForGood, services, draft.id]);

  if (!isCurrent) return <LoadingStep />;
  // The reason may come only with the final status.
  if (reason === 'unknown' && draft.status === 'cleaning_up') {
    return (
      <Step name="ended" title={words.closing}>
        <WaitingStatus>{words.cleaningUp}</WaitingStatus>
      </Step>
    );
  }
  const { title, body } = words.reasons[reason];
  const emblem =
    reason === 'cancelled' ? ({ icon: 'cross' } as const) : ({ icon: 'alert', tone: 'danger' } as const);
  return (
    <Step name="ended" failure={reason} title={title} lead={body} emblem={emblem}>
      {reason === 'install_failed' && <InstallFailure />}
      {hasPaid && <Notice tone="warning">{words.paid}</Notice>}
      {draft.status === 'cleaning_up' && <WaitingStatus>{words.cleaningUp}</WaitingStatus>}
      {closure && <p>{words.noRestart}</p>}
      {!closure && draft.status === 'terminated' && (
        <ActionForm label={words.startAgain} onSubmit={() => startAgain(draft)}>
          {answers !== undefined && <p className="help">{words.answersKept}</p>}
        </ActionForm>
      )}
      {reason !== 'cancelled' && <SupportLink className="button button-secondary" />}
    </Step>
  );
}
