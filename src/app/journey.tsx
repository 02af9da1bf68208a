import { type ReactNode, useMemo } from 'react';
import type { Draft } from '../api/draft';
import type { Offer } from '../api/offer';
import type { Account } from '../auth/token-source';
import { useMessages } from '../i18n/use-messages';
import { Order } from '../order/order';
import { type Opening, openOrder, prepareNewOrder } from '../order/session/open-order';
import { createOrderServices } from './create-order-services';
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

/** Lives beside `Journey` so that one chunk brings both. */
export async function openJourney(
  runtime: Runtime,
  { hash, account, offer, refreshOffer }: Visit,
): Promise<Opening> {
  preloadJourney();
  const token = await runtime.tokens.token();
  const opening = await openOrder(createOrderServices(runtime, hash, account), offer);
  // The token was stale, so the offer may have come without its price.
  if ((await runtime.tokens.token()) !== token) void refreshOffer();
  return opening;
}

/** A signed-in customer's order, joined to the platform and to what the browser remembers. */
export function Journey({ hash, account, reopen, ...order }: JourneyProps): ReactNode {
  // Waits for the translation here, once. A step that waited would hide the page that is already showing.
  useMessages();
  const runtime = useRuntime();
  const services = useMemo(() => createOrderServices(runtime, hash, account), [runtime, hash, account]);

  function startAgain(finished: Draft): void {
    prepareNewOrder(services, finished);
    // A second copy starts from the offer, not from the first copy's names and passwords.
    reopen(finished.status === 'done' ? undefined : finished.field_values);
  }

  return <Order {...order} services={services} startAgain={startAgain} />;
}
