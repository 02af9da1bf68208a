import { useEffect, useState } from 'react';
import { useOrder } from './use-order';

/** Reads the offer again when the order finishes, which may have used it up or freed it. True once that is done. */
export function useOfferIsCurrent(): boolean {
  const { draft, refreshOffer } = useOrder();
  const [readAt, setReadAt] = useState<string>();
  useEffect(() => void refreshOffer().then(() => setReadAt(draft.status)), [refreshOffer, draft.status]);
  return readAt !== undefined;
}
