import type { QueryClient } from '@tanstack/react-query';
import type { Connection } from '../../api/connection';
import type { Credentials } from '../../api/credentials';
import type { ResolvedOffer } from '../../api/offer';
import { createOrderApi, type OrderApi } from '../../api/order-api';
import type { Pause } from '../../api/retry';
import { type Account, credentialsFor, type TokenSource } from '../../auth/token-source';
import type { SafeStorage } from '../../lib/safe-storage';
import { offerQuery } from '../../offer/use-offer';
import { type OrderIntent, orderIntent } from './order-intent';
import { type OrderRecord, orderRecord } from './order-record';

/** What an order needs from the app. */
export interface OrderRuntime {
  connection: Connection;
  tokens: TokenSource;
  queries: QueryClient;
  /** Shared by all tabs, and kept after they close. Never holds a token. */
  deviceStorage: SafeStorage;
  tabStorage: SafeStorage;
}

export interface OrderServices {
  api: OrderApi;
  pause: Pause;
  credentials: Credentials;
  account: Account;
  record: OrderRecord;
  intent: OrderIntent;
  /** The offer's id, if it is known without a request. */
  knownOfferId: () => string | undefined;
  /** The offer as this customer sees it, from the page's cache if it is there. */
  cachedOffer: () => Promise<ResolvedOffer>;
  /** Fetches the offer again, and updates that cache. */
  resolve: () => Promise<ResolvedOffer>;
}

/** The API client and storage for one customer. Both stop working once that customer is no longer signed in. */
export function createOrderServices(runtime: OrderRuntime, hash: string, account: Account): OrderServices {
  const { tokens, deviceStorage, tabStorage, queries } = runtime;
  const credentials = credentialsFor(account.id, tokens);
  const connection = { ...runtime.connection, credentials };
  const offer = offerQuery(connection, hash, account.id);
  const intent = orderIntent(tabStorage, hash);
  return {
    account,
    credentials,
    api: createOrderApi(connection),
    pause: connection.pause,
    record: orderRecord(deviceStorage, hash, account.id, () => tokens.state.get().account?.id === account.id),
    intent,
    knownOfferId: () =>
      intent.read().offerId || queries.getQueryData(offerQuery(connection, hash).queryKey)?.offer.id,
    cachedOffer: () => queries.ensureQueryData(offer),
    resolve: () => queries.fetchQuery({ ...offer, staleTime: 0 }),
  };
}
