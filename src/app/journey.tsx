import { type ReactNode, useMemo } from 'react';
import type { Draft } from '../api/draft';
import type { Offer } from '../api/offer';
import { createOrderApi } from '../api/order-api';
import { resolveOffer } from '../api/resolve-offer';
import type { Account } from '../auth/token-source';
import { Order } from '../order/order';
import { type Opening, openOrder, prepareNewOrder } from '../order/session/open-order';
import { orderIntent } from '../order/session/order-intent';
import { orderRecord } from '../order/session/order-record';
import type { OrderServices } from '../order/session/order-services';
import { useMessages } from '../ui/use-messages';
import { preloadJourney } from './preload-journey';
import { type Runtime, useRuntime } from './runtime';
import type { OpeningState } from './use-opening';

interface Visit {
  hash: string;
  account: Account;
  offer: Offer;
  refreshOffer: () => Promise<unknown>;
}

type JourneyProps = Visit & Pick<OpeningState, 'earlierValues' | 'reopen'> & { opened: Draft };

function orderServices(runtime: Runtime, hash: string, account: Account): OrderServices {
  const { connection, tokens, deviceStorage, tabStorage } = runtime;
  return {
    account,
    api: createOrderApi(connection),
    credentials: tokens,
    pause: connection.pause,
    record: orderRecord(deviceStorage, hash, account.id, () => tokens.state.get().account?.id === account.id),
    intent: orderIntent(tabStorage, hash),
    resolve: () => resolveOffer(connection, hash, 'customer'),
  };
}

export async function openJourney(
  runtime: Runtime,
  { hash, account, offer, refreshOffer }: Visit,
): Promise<Opening> {
  preloadJourney();
  const token = await runtime.tokens.token();
  const opening = await openOrder(orderServices(runtime, hash, account), offer);
  // The token was stale, so the offer may have come without its price.
  if ((await runtime.tokens.token()) !== token) void refreshOffer();
  return opening;
}

/** A signed-in customer's order, joined to the platform and to what the browser remembers. */
export function Journey({ hash, account, reopen, ...order }: JourneyProps): ReactNode {
  // Waits for the translation here, once. A step that waited would hide the page that is already showing.
  useMessages();
  const runtime = useRuntime();
  const services = useMemo(() => orderServices(runtime, hash, account), [runtime, hash, account]);

  function startAgain(finished: Draft): void {
    prepareNewOrder(services, finished);
    // A second copy starts from the offer, not from the first copy's names and passwords.
    reopen(finished.status === 'done' ? undefined : finished.field_values);
  }

  return <Order {...order} services={services} startAgain={startAgain} />;
}
