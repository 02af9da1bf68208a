import { type ReactNode, useContext } from 'react';
import { offerTerms } from '../../api/offer-terms';
import { isolate } from '../../i18n/isolate';
import { useLocaleTag } from '../../i18n/locale';
import { useMessages } from '../../i18n/use-messages';
import { SellerNote } from '../../offer/seller-note';
import { BrandContext } from '../../ui/brand';
import { ExternalLink } from '../../ui/external-link';
import { Facts } from '../../ui/facts';
import { Notice } from '../../ui/notice';
import { PageHeader } from '../../ui/page';
import { PriceText } from '../../ui/price-text';
import { PrintButton } from '../../ui/print-button';
import { useOrder } from '../hooks/use-order';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { ProductName } from './product-name';

/** What the customer agrees to besides the settings. It is shown at the end of the review. */
export function OrderTerms(): ReactNode {
  const { order, offer: offerMessages } = useMessages();
  const messages = order.configure;
  const tag = useLocaleTag();
  const { offer } = useOrder();
  const { termsUrl, privacyUrl } = useContext(BrandContext);
  const { showsSummary } = useContext(PageHeader);
  const workspace = useWorkspaceName();
  const { price, isFree, isTest, needsPayment, sellerSees } = offerTerms(offer);
  const unstatedPrice = needsPayment ? order.payment.priceAtCheckout : !isFree && messages.priceUnknown;
  const seen = new Intl.ListFormat(tag).format(sellerSees.map((item) => messages.visibility[item]));
  return (
    <>
      <Facts
        rows={[
          { label: order.record.product, value: <ProductName /> },
          // The row keeps its space while the name loads, so that the main button does not move under the pointer.
          { label: messages.workspace, value: workspace.name ?? (workspace.isPending && '…') },
          { label: messages.price, value: price ? <PriceText price={price} /> : unstatedPrice },
        ]}
      />
      {!showsSummary && offer.notes && <SellerNote text={offer.notes} />}
      {/* On a phone the summary, which says so too, has scrolled away. */}
      {isTest && <Notice>{offerMessages.test}</Notice>}
      <div className="order-terms help">
        {seen && (
          <p>{messages.sellerSees(isolate(offer.seller_name ?? offerMessages.unnamedSeller), seen)}</p>
        )}
        {termsUrl && <ExternalLink href={termsUrl}>{messages.terms}</ExternalLink>}
        {privacyUrl && <ExternalLink href={privacyUrl}>{messages.privacy}</ExternalLink>}
        <PrintButton>{order.record.print}</PrintButton>
      </div>
    </>
  );
}
