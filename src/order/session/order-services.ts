import type { Credentials } from '../../api/credentials';
import type { Offer } from '../../api/offer';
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
  /** Asks the platform for the offer again, as this customer. */
  resolve: () => Promise<Offer>;
}
