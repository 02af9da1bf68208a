import { type ReactNode, useId } from 'react';
import { orderDate } from '../../api/draft';
import { offerTerms } from '../../api/offer-terms';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { Facts } from '../../ui/facts';
import { PriceText } from '../../ui/price-text';
import { PrintButton } from '../../ui/print-button';
import { useOrder } from '../hooks/use-order';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { OrderReference } from '../order-reference';
import { isCommitted } from '../session/own-drafts';
import { SettingsSection } from './order-values';
import { ProductName } from './product-name';

/** The record of an order that is done or has ended, to keep, print or quote to support. */
export function OrderReceipt({ isPaid }: { isPaid: boolean }): ReactNode {
  const { order, offer: offerMessages } = useMessages();
  const messages = order.record;
  const { dateTime } = useFormats();
  const { services, draft, offer } = useOrder();
  const workspace = useWorkspaceName();
  const id = useId();
  const stored = services.record.read();
  const wasSubmitted = stored.draftId === draft.id && stored.wasSubmitted;
  const paidPrice = stored.checkout?.draftId === draft.id ? stored.checkout.price : undefined;
  const terms = offerTerms(offer);
  const price = paidPrice ?? terms.price;
  const date = orderDate(draft);
  const isTest = terms.isTest || draft.order?.stripe_environment === 'sandbox';
  // Before the form is confirmed, a draft's values are only the seller's pre-fills.
  const isConfirmed =
    wasSubmitted || isCommitted(draft, offer) || Boolean(draft.delivery ?? draft.current_checkout_session);
  const payment = isPaid && (isTest ? messages.paidInTest : messages.paid);

  return (
    <>
      <section className="stack stack-tight" aria-labelledby={id}>
        <div className="section-heading">
          <h2 id={id}>{messages.title}</h2>
          <PrintButton>{messages.print}</PrintButton>
        </div>
        <Facts
          rows={[
            { label: messages.reference, value: <OrderReference draft={draft} /> },
            { label: messages.date, value: date > 0 && dateTime(date) },
            { label: messages.product, value: <ProductName /> },
            { label: messages.orderedBy, value: draft.customer_email },
            {
              label: order.configure.workspace,
              value:
                draft.workspace_id && (workspace.name ?? (workspace.isPending ? '…' : draft.workspace_id)),
            },
            {
              // Unless the checkout was created in this browser, all that is known is what the offer asks today.
              label: !paidPrice && price ? messages.offerPrice : order.configure.price,
              value: price ? <PriceText price={price} /> : terms.isFree && messages.free,
            },
            { label: messages.payment, value: payment || (terms.isTest && offerMessages.test) },
          ]}
        />
      </section>
      {isConfirmed && <SettingsSection />}
    </>
  );
}
