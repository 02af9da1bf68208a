import { useQuery } from '@tanstack/react-query';
import { failedWith } from '../api/api-error';
import type { Connection } from '../api/connection';
import type { Offer } from '../api/offer';
import { resolveOffer } from '../api/resolve-offer';
import type { Account } from '../auth/token-source';
import { useLastError } from '../lib/use-last-error';
import type { DeadEndReason } from './dead-end';

export interface OfferState {
  /** The fullest version at hand. */
  offer: Offer | undefined;
  /** The offer as the signed-in customer may see it. */
  customerOffer: Offer | undefined;
  obstacle: DeadEndReason | undefined;
  refresh: () => Promise<unknown>;
}

const RECHECK_MS = 60_000;

function obstacleFor(error: unknown): DeadEndReason {
  if (failedWith(error, 400, 404, 422)) return 'unknown';
  if (failedWith(error, 401)) return 'signedOut';
  return failedWith(error, 403) ? 'wrongEmail' : 'unreachable';
}

/** A stale token is answered as anonymous, which must not take the price off the page. */
function overlay(earlier: Offer | undefined, latest: Offer): Offer {
  const stated = Object.entries(latest).filter(([, value]) => value !== undefined && value !== '');
  return { ...latest, ...earlier, ...Object.fromEntries(stated) };
}

/** Resolves twice: a customer who is refused still gets to see which product this is about. */
export function useOffer(
  connection: Connection,
  hash: string,
  account: Account | undefined,
  known?: Offer,
): OfferState {
  const anonymous = useQuery({
    queryKey: ['public-offer', hash],
    queryFn: () => resolveOffer(connection, hash, 'anonymous'),
    initialData: known,
    // The server's copy comes from a cache, so it is shown at once and then checked.
    initialDataUpdatedAt: 0,
    staleTime: account ? Number.POSITIVE_INFINITY : RECHECK_MS,
  });
  const isUnverified = account?.emailVerified === false;
  const customer = useQuery({
    queryKey: ['offer', hash, account?.id],
    queryFn: async ({ client, queryKey }) =>
      overlay(client.getQueryData<Offer>(queryKey), await resolveOffer(connection, hash, 'customer')),
    enabled: account !== undefined && !isUnverified,
    staleTime: RECHECK_MS,
  });

  const own = account ? customer : anonymous;
  const error = useLastError(own);
  // Once the offer is at hand, a later hiccup must not take the page away.
  const failure = error && !own.data ? obstacleFor(error) : undefined;
  return {
    offer: own.data ?? anonymous.data,
    customerOffer: account && customer.data,
    obstacle: isUnverified ? 'unverified' : failure === 'wrongEmail' && !account ? 'closed' : failure,
    refresh: own.refetch,
  };
}
