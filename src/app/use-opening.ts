import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Draft } from '../api/draft';
import type { Account } from '../auth/token-source';
import { loadChunk } from '../lib/load-chunk';
import { useLastError } from '../lib/use-last-error';
import type { OfferState } from '../offer/use-offer';
import type { Opening } from '../order/session/open-order';
import { useRuntime } from './runtime';

export interface OpeningState {
  opening: Opening | undefined;
  error: Error | null;
  /** The answers of the draft that this order starts again from. */
  earlierValues: Draft['field_values'];
  /** Opens the order anew, after the customer has asked for one. */
  reopen: (earlierValues?: Draft['field_values']) => void;
  /** Asks again, and leaves the page as it is meanwhile. */
  retry: () => Promise<unknown>;
}

interface Round {
  accountId: string | undefined;
  count: number;
  earlierValues?: Draft['field_values'];
}

/** Finds or starts the order of whoever is signed in. */
export function useOpening(
  hash: string,
  account: Account | undefined,
  { customerOffer, refresh }: OfferState,
): OpeningState {
  const runtime = useRuntime();
  const accountId = account?.id;
  const [round, setRound] = useState<Round>({ accountId, count: 0 });
  if (round.accountId !== accountId) setRound({ accountId, count: round.count + 1 });

  const query = useQuery({
    queryKey: ['opening', hash, accountId, round.count],
    queryFn:
      account && customerOffer
        ? async () => {
            const { openJourney } = await loadChunk(() => import('./journey'));
            return openJourney(runtime, { hash, account, offer: customerOffer, refreshOffer: refresh });
          }
        : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  // Signing in again without leaving the page keeps the id, but may bring a token that is not refused.
  const retryIfRefused = useEffectEvent(() => query.data?.kind === 'refused' && query.refetch());
  useEffect(() => {
    if (account) void retryIfRefused();
  }, [account]);

  return {
    opening: query.data,
    error: useLastError(query),
    earlierValues: round.earlierValues,
    reopen: (earlierValues) => setRound({ accountId, count: round.count + 1, earlierValues }),
    retry: query.refetch,
  };
}
