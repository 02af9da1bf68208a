import { type ReactNode, Suspense, useCallback, useState } from 'react';
import { type ErrorEntry, failedWith, isTransient } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import { offerTerms } from '../../api/offer-terms';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { noteGeneratedSent } from '../../ui/generated-secrets';
import { LoadingStep, Step } from '../../ui/step';
import { useAction } from '../hooks/use-action';
import { useOrder } from '../hooks/use-order';
import { useViewHistory } from '../hooks/use-view-history';
import { useWorkspaces } from '../hooks/use-workspaces';
import { ConfigureFlow } from '../lazy-form';
import { FailureNotice } from './failure-notice';
import { largestValues, sizeOf } from './largest-values';
import { OrderTerms } from './order-terms';

export function ConfigureStep(): ReactNode {
  const { order, offer: offerMessages } = useMessages();
  const messages = order.configure;
  const { services, tracker, draft, offer, earlierValues, refreshOffer, setConfirmation } = useOrder();
  const { fileSize } = useFormats();
  const history = useViewHistory();
  const { run, busy, error } = useAction();
  const [serverErrors, setServerErrors] = useState<ErrorEntry[]>([]);
  // Read once: a later poll must not change the form while the customer edits it.
  const [start] = useState(() => ({
    offer,
    saved: services.record.read().answers,
    values: earlierValues ?? draft.field_values,
  }));
  const save = useCallback((answers: unknown) => services.record.update({ answers }), [services]);
  // Prefetched while the customer fills in the form, so that the review has it.
  useWorkspaces();
  const { needsPayment, isFree } = offerTerms(offer);

  function sizeErrors(payload: Record<string, unknown>): ErrorEntry[] {
    const total = fileSize(sizeOf(payload));
    const entries = largestValues(payload).map(({ path, bytes }) => ({
      path: ['field_values', ...path],
      message: order.failures.tooLarge(total, fileSize(bytes)),
    }));
    return entries.length > 0 ? entries : [{ path: [], message: order.failures.refused }];
  }

  async function submit(payload: Record<string, unknown>): Promise<void> {
    let wasReplyLost = false;

    async function send(current: Draft): Promise<Draft> {
      setConfirmation({ values: payload, outcome: 'unknown' });
      const undoSent = noteGeneratedSent(current.id, payload);
      try {
        const reply = await services.api.submitConfiguration(current, payload);
        setConfirmation({ values: payload, outcome: 'accepted' });
        return reply;
      } catch (failure) {
        // A refused write installed nothing; one without a reply may have.
        wasReplyLost ||= isTransient(failure);
        if (!wasReplyLost) {
          undoSent();
          setConfirmation({ values: payload, outcome: 'refused' });
        }
        throw failure;
      }
    }

    try {
      await tracker.advance(['configure'], send);
    } catch (refusal) {
      if (failedWith(refusal, 413)) return setServerErrors(sizeErrors(payload));
      if (!failedWith(refusal, 422)) throw refusal;
      setServerErrors(
        refusal.entries.length > 0 ? refusal.entries : [{ path: [], message: order.failures.refused }],
      );
      void refreshOffer();
    }
  }

  const flow = (
    <ConfigureFlow
      schema={start.offer.input_schema}
      prefills={start.offer.field_values}
      draftValues={start.values}
      sellerName={offer.seller_name ?? offerMessages.unnamedSeller}
      {...history}
      frame={(view, content) => (
        <Step
          name={view}
          title={view === 'review' ? messages.reviewTitle : messages.title}
          lead={view === 'review' && messages.reviewLead}
        >
          {content}
        </Step>
      )}
      saved={start.saved}
      readSaved={() => services.record.read().answers}
      onSave={save}
      serverErrors={serverErrors}
      reviewFooter={
        <>
          <OrderTerms />
          <FailureNotice error={error} />
        </>
      }
      submitLabel={needsPayment ? messages.pay : isFree ? messages.install : messages.confirm}
      submitting={busy}
      onSubmit={(payload) => run(() => submit(payload))}
    />
  );
  // While the form or its regex engine loads, a boundary further up would keep a second, hidden `main`.
  return <Suspense fallback={<LoadingStep />}>{flow}</Suspense>;
}
