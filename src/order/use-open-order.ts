import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Draft } from '../api/draft';
import type { Account } from '../auth/token-source';
import { orderTranslation, useLocaleTag } from '../i18n/locale';
import { createChunk } from '../lib/chunk';
import { useLastError } from '../lib/use-last-error';
import { formChunk } from './lazy-form';
import type { OpenOrderResult } from './session/open-order';
import type { OrderRuntime } from './session/order-services';

export const orderChunk = createChunk(() => import('./order'), 'reload');

/**
 * Downloads the order's and the form's files, which index.html lists, and the translation. The scripts are not run:
 * that would delay the redirect to sign-in.
 */
export function preloadOrder(localeTag: string): void {
  void orderTranslation(localeTag)?.preload();
  const links = document.querySelector<HTMLTemplateElement>('template#order-files')?.content.children ?? [];
  for (const link of [...links] as HTMLLinkElement[]) {
    // Safari has `modulepreload` only since version 17.
    if (!link.relList.supports(link.rel)) Object.assign(link, { rel: 'preload', as: 'script' });
    document.head.append(link);
  }
}

interface OpenOrderState {
  result: OpenOrderResult | undefined;
  error: Error | null;
  /** The answers of the draft that this order starts again from. */
  earlierValues: Draft['field_values'];
  /** Opens the order again, after the customer has asked for a new one. */
  reopen: (earlierValues?: Draft['field_values']) => void;
  /** Refetches, and leaves the page as it is meanwhile. */
  retry: () => Promise<unknown>;
}

interface Attempt {
  accountId: string | undefined;
  count: number;
  earlierValues?: Draft['field_values'];
}

async function loadAndOpen(
  runtime: OrderRuntime,
  hash: string,
  account: Account,
  localeTag: string,
): Promise<OpenOrderResult> {
  preloadOrder(localeTag);
  const { openCustomerOrder } = await orderChunk.load();
  const [result] = await Promise.all([
    openCustomerOrder(runtime, hash, account),
    orderTranslation(localeTag)?.load(),
  ]);
  // If the form's step suspended, React would show its skeleton for at least 300 ms.
  if (result.kind === 'draft' && result.draft.status === 'configure') await formChunk.preload();
  return result;
}

export function orderQuery(
  runtime: OrderRuntime,
  hash: string,
  account: Account | undefined,
  localeTag: string,
  attempt = 0,
) {
  return queryOptions({
    queryKey: ['order', hash, account?.id, attempt],
    queryFn: account ? () => loadAndOpen(runtime, hash, account, localeTag) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** Finds or starts the order of whoever is signed in. */
export function useOpenOrder(
  runtime: OrderRuntime,
  hash: string,
  account: Account | undefined,
): OpenOrderState {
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
