import type { ReactNode } from 'react';
import { useId, useState } from 'react';
import type { Offer } from '../api/offer';
import { offerTerms } from '../api/offer-terms';
import { isolate } from '../i18n/isolate';
import { useLandingMessages } from '../i18n/locale';
import { useFormats } from '../i18n/use-formats';
import { Facts } from '../ui/facts';
import { FallbackImage } from '../ui/fallback-image';
import { Icon } from '../ui/icon';
import { PriceText } from '../ui/price-text';
import { SellerNote } from './seller-note';

function monogram(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}

function ProductImage({ name, url }: { name: string; url: string | undefined }): ReactNode {
  const initials = (
    <span className="product-image monogram" aria-hidden="true" translate="no">
      {monogram(name)}
    </span>
  );
  return <FallbackImage url={url} alt="" className="product-image" fallback={initials} />;
}

/** `isOrdered`: the order is installing or over, so the offer's end no longer concerns it. */
export function OfferSummary({ offer, isOrdered }: { offer: Offer; isOrdered?: boolean }): ReactNode {
  const messages = useLandingMessages().offer;
  const { dateTime } = useFormats();
  const [isOpen, setOpen] = useState(false);
  const detailsId = useId();
  const { price, isTest } = offerTerms(offer);
  const { tier, expires_at, notes } = offer;
  const name = offer.product_name ?? messages.unnamedProduct;
  const expiry = !isOrdered && expires_at && <span suppressHydrationWarning>{dateTime(expires_at)}</span>;
  const hasDetails = Boolean(tier || expiry || notes);

  return (
    <section className="summary" aria-label={messages.summary}>
      <ProductImage name={name} url={offer.image_url} />
      <div className="summary-product">
        <div>
          <p className="summary-name">
            <bdi>{name}</bdi>
          </p>
          {offer.seller_name && (
            <p className="summary-seller">{messages.soldBy(isolate(offer.seller_name))}</p>
          )}
        </div>
        {price && <PriceText price={price} />}
        {isTest && <p className="badge summary-test">{messages.test}</p>}
      </div>
      {hasDetails && (
        <button
          type="button"
          className="summary-toggle button button-link small"
          aria-expanded={isOpen}
          aria-controls={detailsId}
          onClick={() => setOpen(!isOpen)}
        >
          {messages.details}
          <Icon name="chevron" />
        </button>
      )}
      {hasDetails && (
        <div id={detailsId} className="summary-details" data-open={isOpen}>
          <Facts
            rows={[
              { label: messages.tier, value: tier },
              { label: messages.expiry, value: expiry },
            ]}
          />
          {notes && <SellerNote text={notes} />}
        </div>
      )}
    </section>
  );
}

/** The shape of what an anonymous visitor is shown: image, name, seller and plan. */
export function SummarySkeleton({ forLanding }: { forLanding?: boolean }): ReactNode {
  return (
    <div className={forLanding ? 'summary summary-landing' : 'summary'} aria-hidden="true">
      <span className="product-image monogram skeleton" />
      <div className="summary-product">
        <div>
          <p className="summary-name skeleton">&nbsp;</p>
          <p className="summary-seller">&nbsp;</p>
        </div>
      </div>
      <div className="summary-details" data-open={Boolean(forLanding)}>
        <div className="facts">
          <div>
            <span className="skeleton skeleton-line" />
          </div>
        </div>
      </div>
    </div>
  );
}
