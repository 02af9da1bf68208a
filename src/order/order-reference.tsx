import type { ReactNode } from 'react';
import { type Draft, orderReference } from '../api/draft';
import { useMessages } from '../i18n/use-messages';
import { CopyButton } from '../ui/copy-button';

/** The reference and its Copy button. `withLabel` is for where no term names it. */
export function OrderReference({ draft, withLabel }: { draft: Draft; withLabel?: boolean }): ReactNode {
  const { order } = useMessages();
  const reference = orderReference(draft);
  return (
    <span className="order-reference">
      {withLabel && <span>{order.record.reference}</span>}
      <code translate="no" dir="ltr">
        {reference}
      </code>
      <CopyButton variant="link" text={reference} aria-label={order.record.copyReference(reference)} />
    </span>
  );
}
