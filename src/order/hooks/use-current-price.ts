import { notifyManager } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Price } from '../../api/offer';
import { offerTerms } from '../../api/offer-terms';
import { sameJson } from '../../lib/json';
import { useOrder } from './use-order';

interface CurrentPrice {
  isPending: boolean;
  /** Undefined if the offer states none, or could not be read again. */
  price: Price | undefined;
  /** What the page showed before, if that was another price. */
  earlier: Price | undefined;
  /** Stores the price of a checkout that this page has just created. */
  notePriceOf: (checkoutId: string) => Promise<void>;
}

/**
 * Reads the offer again, since its price may have changed while the customer filled in the form. A checkout states no
 * price, so it counts as having the one that the offer had when it was created.
 */
export function useCurrentPrice(openCheckoutId: string | undefined): CurrentPrice {
  const { services, draft, offer, refreshOffer } = useOrder();
  const [first] = useState(() => offerTerms(offer).price);
  const [wasRead, setRead] = useState<boolean>();
  const [noted, setNoted] = useState(() => services.record.read().checkout);
  const offerPrice = wasRead ? offerTerms(offer).price : undefined;
  const checkoutPrice = noted?.id === openCheckoutId ? noted?.price : undefined;
  const price = checkoutPrice ?? offerPrice;

  useEffect(() => {
    // TanStack Query delivers the new offer one task after the fetch, and this update must not come before it.
    void refreshOffer().then(notifyManager.batchCalls(setRead));
  }, [refreshOffer]);

  async function notePriceOf(id: string): Promise<void> {
    const latest = await services.resolve().catch(() => undefined);
    const checkout = { draftId: draft.id, id, price: latest && offerTerms(latest.offer).price };
    services.record.update({ checkout });
    setNoted(checkout);
  }

  return {
    isPending: wasRead === undefined,
    price,
    earlier: price && sameJson(price, offerPrice) && !sameJson(price, first) ? first : undefined,
    notePriceOf,
  };
}
