import type { Credentials } from '../../api/credentials';
import type { ResolvedOffer } from '../../api/offer';
import type { OrderApi } from '../../api/order-api';
import type { Pause } from '../../api/retry';
import type { Account } from '../../auth/token-source';
import type { OrderIntent } from './order-intent';
import type { OrderRecord } from './order-record';

export interface OrderServices {
  api: OrderApi;
  pause: Pause;
  credentials: Credentials;
  account: Account;
  record: OrderRecord;
  intent: OrderIntent;
  /** The offer's id, if it is known without asking. */
  knownOfferId: () => string | undefined;
  /** The offer as this customer sees it, from the page's cache if it is there. */
  cachedOffer: () => Promise<ResolvedOffer>;
  /** Asks the platform again, and updates that cache. */
  resolve: () => Promise<ResolvedOffer>;
}
