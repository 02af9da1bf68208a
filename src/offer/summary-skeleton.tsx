import type { ReactNode } from 'react';

/** The shape of what an anonymous visitor is shown: image, name, seller and plan. */
export function SummarySkeleton(): ReactNode {
  return (
    <div className="summary" aria-hidden="true">
      <div className="summary-product">
        <span className="product-image skeleton" />
        <div className="skeleton" />
      </div>
      <div className="facts">
        <div>
          <span className="skeleton skeleton-line" />
        </div>
      </div>
    </div>
  );
}
