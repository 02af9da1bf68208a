import type { ReactNode } from 'react';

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
