import { createOrderApi } from '../api/order-api';
import { resolveOffer } from '../api/resolve-offer';
import type { Account } from '../auth/token-source';
import { credentialsFor } from '../auth/token-source';
import { orderIntent } from '../order/session/order-intent';
import { orderRecord } from '../order/session/order-record';
import type { OrderServices } from '../order/session/order-services';
import type { Runtime } from './runtime';

/** Calls and saves for one customer. Both stop once that customer is no longer the one signed in. */
export function createOrderServices(runtime: Runtime, hash: string, account: Account): OrderServices {
  const { tokens, deviceStorage, tabStorage } = runtime;
  const credentials = credentialsFor(account.id, tokens);
  const connection = { ...runtime.connection, credentials };
  return {
    account,
    credentials,
    api: createOrderApi(connection),
    pause: connection.pause,
    record: orderRecord(deviceStorage, hash, account.id, () => tokens.state.get().account?.id === account.id),
    intent: orderIntent(tabStorage, hash),
    resolve: () => resolveOffer(connection, hash, 'customer'),
  };
}
