import { notifyManager } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { hasEnded } from '../session/draft-status';
import { useOrder } from './use-order';

/** Refetches the offer when the order finishes, which may have used it up or freed it. True once that is done. */
export function useOfferIsCurrent(): boolean {
  const { draft, opened, refreshOffer } = useOrder();
  const [fetchedForStatus, setFetchedForStatus] = useState<string>();
  // If the status has not changed since the order was opened, the offer was fetched with it.
  const hasChangedStatus = draft.status !== opened.status;
  useEffect(() => {
    // TanStack Query delivers the new offer one task after the fetch, and this update must not come before it.
    if (hasChangedStatus)
      void refreshOffer().then(notifyManager.batchCalls(() => setFetchedForStatus(draft.status)));
  }, [refreshOffer, hasChangedStatus, draft.status]);
  return fetchedForStatus !== undefined || hasEnded(opened) || !hasChangedStatus;
}
