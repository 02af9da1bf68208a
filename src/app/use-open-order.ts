import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Draft } from '../api/draft';
import type { Account } from '../auth/token-source';
import { useLocaleTag } from '../i18n/locale';
import { useLastError } from '../lib/use-last-error';
import type { OpenOrderResult } from '../order/session/open-order';
import { journeyChunk, preloadJourney } from './preload-journey';
import { type Runtime, useRuntime } from './runtime';

interface OpenOrderState {
  result: OpenOrderResult | undefined;
  error: Error | null;
  /** The answers of the draft that this order starts again from. */
  earlierValues: Draft['field_values'];
  /** Opens the order anew, after the customer has asked for one. */
  reopen: (earlierValues?: Draft['field_values']) => void;
  /** Asks again, and leaves the page as it is meanwhile. */
  retry: () => Promise<unknown>;
}

interface Attempt {
  accountId: string | undefined;
  count: number;
  earlierValues?: Draft['field_values'];
}

export function orderQuery(
  runtime: Runtime,
  hash: string,
  account: Account | undefined,
  localeTag: string,
  attempt = 0,
) {
  return queryOptions({
    queryKey: ['order', hash, account?.id, attempt],
    queryFn: account
      ? async () => {
          preloadJourney();
          const { openJourney } = await journeyChunk.load();
          return openJourney(runtime, hash, account, localeTag);
        }
      : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** Finds or starts the order of whoever is signed in. */
export function useOpenOrder(hash: string, account: Account | undefined): OpenOrderState {
  const runtime = useRuntime();
  const localeTag = useLocaleTag();
  const accountId = account?.id;
  const [attempt, setAttempt] = useState<Attempt>({ accountId, count: 0 });
  if (attempt.accountId !== accountId) setAttempt({ accountId, count: attempt.count + 1 });

  const query = useQuery(orderQuery(runtime, hash, account, localeTag, attempt.count));
  // Signing in again without leaving the page keeps the id, but may bring a token that is not refused.
  const retryIfRefused = useEffectEvent(() => query.data?.kind === 'refused' && query.refetch());
  useEffect(() => {
    if (account) void retryIfRefused();
  }, [account]);

  return {
    result: query.data,
    error: useLastError(query),
    earlierValues: attempt.earlierValues,
    reopen: (earlierValues) => setAttempt({ accountId, count: attempt.count + 1, earlierValues }),
    retry: query.refetch,
  };
}
