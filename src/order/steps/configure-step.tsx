import { type ReactNode, useCallback, useState } from 'react';
import { type ErrorEntry, failedWith } from '../../api/api-error';
import { offerTerms } from '../../api/offer-terms';
import { useMessages } from '../../i18n/use-messages';
import { createChunk, useChunk } from '../../lib/lazy-chunk';
import { Facts } from '../../ui/facts';
import { LoadingStep } from '../../ui/loading-step';
import { PriceText } from '../../ui/price-text';
import { Step } from '../../ui/step';
import { useAction } from '../hooks/use-action';
import { useOrder } from '../hooks/use-order';
import { useViewHistory } from '../hooks/use-view-history';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { FailureNotice } from './failure-notice';

export const formChunk = createChunk(() => import('../../form/configure-flow'));

export function ConfigureStep(): ReactNode {
  const { order, offer: offerWords } = useMessages();
  const words = order.configure;
  const { services, tracker, draft, offer, earlierValues, refreshOffer } = useOrder();
  const history = useViewHistory();
  const { run, busy, error } = useAction();
  const [serverErrors, setServerErrors] = useState<ErrorEntry[]>([]);
  // Read once: a later poll must not change the form under the customer's hands.
  const [start] = useState(() => ({
    offer,
    saved: services.record.read().answers,
    values: earlierValues ?? draft.field_values,
  }));
  const save = useCallback((answers: unknown) => services.record.update({ answers }), [services]);
  const form = useChunk(formChunk);
  const workspace = useWorkspaceName();
  const { price, needsPayment } = offerTerms(offer);

  async function submit(payload: Record<string, unknown>): Promise<void> {
    try {
      await tracker.advance(['configure'], (current) => services.api.submitConfiguration(current, payload));
    } catch (refusal) {
      if (!failedWith(refusal, 422)) throw refusal;
      setServerErrors(
        refusal.entries.length > 0 ? refusal.entries : [{ path: [], message: order.failures.refused }],
      );
      void refreshOffer();
    }
  }

  if (!form) return <LoadingStep />;
  return (
    <form.ConfigureFlow
      schema={start.offer.input_schema}
      prefills={start.offer.field_values}
      draftValues={start.values}
      sellerName={offer.seller_name ?? offerWords.unnamedSeller}
      {...history}
      frame={(view, content) => (
        <Step
          name={view}
          title={view === 'review' ? words.reviewTitle : words.title}
          lead={view === 'review' && words.reviewLead}
        >
          {content}
        </Step>
      )}
      saved={start.saved}
      onSave={save}
      serverErrors={serverErrors}
      reviewFooter={
        <>
          <Facts
            rows={[
              // The row is held while the name loads, so that the main button does not move under the pointer.
              { label: words.workspace, value: workspace.name ?? (workspace.isPending && '…') },
              { label: words.price, value: price && <PriceText price={price} /> },
            ]}
          />
          <FailureNotice error={error} />
        </>
      }
      submitLabel={needsPayment ? words.pay : words.install}
      submitting={busy}
      onSubmit={(payload) => run(() => submit(payload))}
    />
  );
}
