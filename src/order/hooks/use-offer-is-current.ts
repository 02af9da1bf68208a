import { notifyManager } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { hasEnded } from '../session/draft-status';
import { useOrder } from './use-order';

/** Reads the offer again when the order finishes, which may have used it up or freed it. True once that is done. */
export function useOfferIsCurrent(): boolean {
  const { draft, opened, refreshOffer } = useOrder();
  const [readAt, setReadAt] = useState<string>();
  // An order that was opened as it is now came together with the offer.
  const hasMoved = draft.status !== opened.status;
  useEffect(() => {
    // The new offer reaches the page a task after the read ends, and this must not get there first.
    if (hasMoved) void refreshOffer().then(notifyManager.batchCalls(() => setReadAt(draft.status)));
  }, [refreshOffer, hasMoved, draft.status]);
  return readAt !== undefined || hasEnded(opened) || !hasMoved;
}
