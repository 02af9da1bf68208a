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
}

/** Reads the offer again, since its price may have changed while the customer filled in the form. */
export function useCurrentPrice(): CurrentPrice {
  const { services, draft, offer, refreshOffer } = useOrder();
  const [first] = useState(() => offerTerms(offer).price);
  const [wasRead, setRead] = useState<boolean>();
  const price = wasRead ? offerTerms(offer).price : undefined;

  useEffect(() => {
    // TanStack Query delivers the new offer one task after the fetch, and this update must not come before it.
    void refreshOffer().then(notifyManager.batchCalls(setRead));
  }, [refreshOffer]);

  useEffect(() => {
    if (price) services.record.updateFor(draft.id, { price });
  }, [services, draft.id, price]);

  return {
    isPending: wasRead === undefined,
    price,
    earlier: price && !sameJson(price, first) ? first : undefined,
  };
}
