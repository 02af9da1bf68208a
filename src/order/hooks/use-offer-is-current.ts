import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useOrder } from '../order-context';

/** Reads the offer again as the order finishes, which may well have changed it. True once that is done. */
export function useOfferIsCurrent(): boolean {
  const { draft, refreshOffer } = useOrder();
  return useQuery({
    queryKey: ['offer-after', draft.id, draft.status],
    queryFn: () => refreshOffer().then(() => true),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
  }).isSuccess;
}
