import { type Query, queryOptions, useQuery } from '@tanstack/react-query';
import { useCallback } from 'react';
import { asksToVerify, failedWith } from '../api/api-error';
import type { Connection } from '../api/connection';
import type { Offer, ResolvedOffer } from '../api/offer';
import { resolveOffer } from '../api/reads';
import type { Account } from '../auth/token-source';
import { useLastError } from '../lib/use-last-error';
import type { DeadEndReason } from './dead-end';

export interface OfferState {
  /** The most complete version that has loaded. */
  offer: Offer | undefined;
  /** The offer as the signed-in customer may see it. */
  customerOffer: Offer | undefined;
  deadEnd: DeadEndReason | undefined;
  /** Resolves with whether the offer could be read. */
  refresh: () => Promise<boolean>;
}

const STALE_MS = 60_000;

function deadEndFor(error: unknown, account: Account | undefined): DeadEndReason {
  if (failedWith(error, 400, 404, 422)) return 'unknown';
  if (failedWith(error, 401)) return 'signedOut';
  if (!failedWith(error, 403)) return 'unreachable';
  if (!account) return 'closed';
  return asksToVerify(error, account.emailVerified) ? 'unverified' : 'wrongEmail';
}

/** A stale token gets the anonymous reply, which lacks the price and the pre-fills. The earlier ones are kept. */
function mergeOffers(earlier: Offer | undefined, latest: Offer): Offer {
  const stated = Object.entries(latest).filter(([, value]) => value !== undefined && value !== '');
  return { ...latest, ...earlier, ...Object.fromEntries(stated) };
}

/** The page's one cache of the offer: an entry for each account, and one for the anonymous reply. */
export function offerQuery(connection: Connection, hash: string, accountId?: string) {
  return queryOptions({
    queryKey: ['offer', hash, accountId],
    async queryFn({ client, queryKey }): Promise<ResolvedOffer> {
      if (!accountId) return { offer: await resolveOffer(connection, hash, 'anonymous') };
      const token = await connection.credentials.token();
      const latest = await resolveOffer(connection, hash, 'customer');
      return { offer: mergeOffers(client.getQueryData<ResolvedOffer>(queryKey)?.offer, latest), token };
    },
    staleTime: STALE_MS,
  });
}

/** A customer who is refused gets the anonymous offer, and so still sees which product this is about. */
export function useOffer(
  connection: Connection,
  hash: string,
  account: Account | undefined,
  initialOffer?: Offer,
): OfferState {
  const own = useQuery({
    ...offerQuery(connection, hash, account?.id),
    initialData: initialOffer && !account ? { offer: initialOffer } : undefined,
    // The server's copy comes from a cache, so it is shown at once and then refetched.
    initialDataUpdatedAt: 0,
  });
  const error = useLastError(own);
  const { refetch } = own;
  const refresh = useCallback(async () => !(await refetch()).isError, [refetch]);
  const anonymous = useQuery({
    ...offerQuery(connection, hash),
    enabled: Boolean(account && error),
    staleTime: Number.POSITIVE_INFINITY,
  });
  return {
    offer: (own.data ?? anonymous.data)?.offer ?? initialOffer,
    customerOffer: account && own.data?.offer,
    // Once the offer has loaded, a failed refetch must not replace the page.
    deadEnd: error && !own.data ? deadEndFor(error, account) : undefined,
    refresh,
  };
}

/** The only cached reply that belongs to no customer. */
export const isPublicOffer = ({ queryKey: [name, , accountId] }: Query): boolean =>
  name === 'offer' && !accountId;
