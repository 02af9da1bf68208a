import type { ReactNode } from 'react';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { useOrder } from '../hooks/use-order';

/** What is ordered, and from whom. The summary says so too, but it may be hidden, scrolled away or not printed. */
export function ProductName(): ReactNode {
  const messages = useMessages().offer;
  const { product_name, seller_name, tier } = useOrder().offer;
  return (
    <>
      <bdi>{product_name ?? messages.unnamedProduct}</bdi>
      {tier && (
        <>
          {' '}
          (<bdi>{tier}</bdi>)
        </>
      )}{' '}
      {seller_name && <span className="fact-note">{messages.soldBy(isolate(seller_name))}</span>}
    </>
  );
}
