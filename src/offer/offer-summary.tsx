import type { ReactNode } from 'react';
import { useId, useState } from 'react';
import type { Offer } from '../api/offer';
import { offerTerms } from '../api/offer-terms';
import { isolate } from '../i18n/isolate';
import { useLandingMessages } from '../i18n/locale';
import { useFormats } from '../i18n/use-formats';
import { Facts } from '../ui/facts';
import { Icon } from '../ui/icon';
import { PriceText } from '../ui/price-text';

function monogram(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}

function ProductImage({ name, url }: { name: string; url: string | undefined }): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (!url || url === brokenUrl) {
    return (
      <span className="product-image monogram" aria-hidden="true" translate="no">
        {monogram(name)}
      </span>
    );
  }
  return (
    <img
      className="product-image"
      src={url}
      alt=""
      onError={() => setBrokenUrl(url)}
      // A pre-rendered image can fail before hydration attaches `onError`.
      ref={(image) => {
        if (image?.complete) image.decode?.().catch(() => setBrokenUrl(url));
      }}
    />
  );
}

export function OfferSummary({ offer }: { offer: Offer }): ReactNode {
  const messages = useLandingMessages().offer;
  const { dateTime } = useFormats();
  const [isOpen, setOpen] = useState(false);
  const detailsId = useId();
  const { price, isTest } = offerTerms(offer);
  const { tier, expires_at, notes } = offer;
  const name = offer.product_name ?? messages.unnamedProduct;
  const expiry = expires_at && <span suppressHydrationWarning>{dateTime(expires_at)}</span>;
  const hasDetails = Boolean(tier || expiry || notes);

  return (
    <section className="summary" aria-label={messages.summary}>
      <div className="summary-product">
        <span className="product-frame">
          <ProductImage name={name} url={offer.image_url} />
        </span>
        <div>
          <p className="summary-name">
            <bdi>{name}</bdi>
          </p>
          {offer.seller_name && (
            <p className="summary-seller">{messages.soldBy(isolate(offer.seller_name))}</p>
          )}
        </div>
      </div>
      <div className="summary-terms">
        {price && <PriceText price={price} />}
        {isTest && <p className="badge summary-test">{messages.test}</p>}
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
      </div>
      {hasDetails && (
        <div id={detailsId} className="summary-details" data-open={isOpen}>
          <Facts
            rows={[
              { label: messages.tier, value: tier },
              { label: messages.expiry, value: expiry },
            ]}
          />
          {notes && (
            <div className="card stack stack-tight">
              <p className="muted small">{messages.note}</p>
              <p className="summary-note" dir="auto">
                {notes}
              </p>
            </div>
          )}
        </div>
      )}
    </section>
  );
}

/** The shape of what an anonymous visitor is shown: image, name, seller and plan. */
export function SummarySkeleton(): ReactNode {
  return (
    <div className="summary" aria-hidden="true">
      <div className="summary-product">
        <span className="product-frame">
          <span className="product-image monogram skeleton" />
        </span>
        <div>
          <p className="summary-name skeleton">&nbsp;</p>
          <p className="summary-seller">&nbsp;</p>
        </div>
      </div>
      <div className="facts">
        <div>
          <span className="skeleton skeleton-line" />
        </div>
      </div>
    </div>
  );
}
