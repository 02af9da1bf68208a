import { useQuery } from '@tanstack/react-query';
import { type ReactNode, Suspense, useCallback, useState } from 'react';
import { type ErrorEntry, failedWith } from '../../api/api-error';
import type { Offer } from '../../api/offer';
import { offerTerms } from '../../api/offer-terms';
import { useMessages } from '../../i18n/use-messages';
import { lazyChunk } from '../../lib/lazy-chunk';
import { Facts } from '../../ui/facts';
import { LoadingStep } from '../../ui/loading-step';
import { PriceText } from '../../ui/price-text';
import { Step } from '../../ui/step';
import { FailureNotice } from '../failure-notice';
import { useAction } from '../hooks/use-action';
import { useViewHistory } from '../hooks/use-view-history';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { useOrder } from '../order-context';
import { resolveForForm } from '../session/resolve-for-form';
import { PendingStep } from './pending-step';

const ConfigureFlow = lazyChunk(async () => (await import('../../form/configure-flow')).ConfigureFlow);

function Configure({ offer }: { offer: Offer }): ReactNode {
  const { order, offer: offerWords } = useMessages();
  const words = order.configure;
  const { services, tracker, draft, earlierValues, refreshOffer } = useOrder();
  const history = useViewHistory();
  const { run, busy, error } = useAction();
  const [serverErrors, setServerErrors] = useState<ErrorEntry[]>([]);
  // Read once: a later poll must not change the form under the customer's hands.
  const [start] = useState(() => ({
    saved: services.record.read().answers,
    values: earlierValues ?? draft.field_values,
  }));
  const save = useCallback((answers: unknown) => services.record.update({ answers }), [services]);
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

  return (
    <ConfigureFlow
      schema={offer.input_schema}
      prefills={offer.field_values}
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

export function ConfigureStep(): ReactNode {
  const { services, tracker, draft } = useOrder();
  const offer = useQuery({
    queryKey: ['form-offer', draft.id],
    queryFn: () => resolveForForm(services, tracker.refresh),
    staleTime: Number.POSITIVE_INFINITY,
  });
  if (!offer.data) return <PendingStep query={offer} />;
  return (
    <Suspense fallback={<LoadingStep />}>
      <Configure offer={offer.data} />
    </Suspense>
  );
}
