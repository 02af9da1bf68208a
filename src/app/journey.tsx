import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { failedWith } from '../api/api-error';
import type { Draft } from '../api/draft';
import type { Offer } from '../api/offer';
import { createOrderApi } from '../api/order-api';
import { resolveOffer } from '../api/resolve-offer';
import type { Account } from '../auth/token-source';
import { DeadEnd } from '../offer/dead-end';
import { Landing } from '../offer/landing';
import { Order } from '../order/order';
import { type Opening, openOrder, prepareNewOrder } from '../order/session/open-order';
import { orderIntent } from '../order/session/order-intent';
import { orderRecord } from '../order/session/order-record';
import type { OrderServices } from '../order/session/order-services';
import { useLastError } from '../state/use-last-error';
import { LoadingStep } from '../ui/loading-step';
import { useMessages } from '../ui/use-messages';
import { preloadJourney } from './preload-journey';
import { type Runtime, useRuntime } from './runtime';

interface JourneyProps {
  hash: string;
  account: Account;
  offer: Offer;
  refreshOffer: () => Promise<unknown>;
}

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

/** A signed-in customer's way from the offer into an order. */
export function Journey({ hash, account, offer, refreshOffer }: JourneyProps): ReactNode {
  // Waits for the translation here, once. A step that waited would hide the page that is already showing.
  useMessages();
  const runtime = useRuntime();
  const services = useMemo(() => orderServices(runtime, hash, account), [runtime, hash, account]);
  const [round, setRound] = useState<{ count: number; earlierValues?: Draft['field_values'] }>({ count: 0 });
  const opening = useQuery({
    queryKey: ['opening', hash, account.id, round.count],
    queryFn: open,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const error = useLastError(opening);
  useEffect(preloadJourney, []);

  async function open(): Promise<Opening> {
    const token = await services.credentials.token();
    const opened = await openOrder(services, offer);
    // The token was stale, so the offer may have come without its price.
    if ((await services.credentials.token()) !== token) void refreshOffer();
    return opened;
  }

  function claim(): void {
    services.intent.update({ wanted: true });
    setRound({ count: round.count + 1 });
  }

  function startAgain(finished: Draft): void {
    prepareNewOrder(services, finished);
    // A second copy starts from the offer, not from the first copy's names and passwords.
    setRound({
      count: round.count + 1,
      earlierValues: finished.status === 'done' ? undefined : finished.field_values,
    });
  }

  async function tryAgain(): Promise<void> {
    services.intent.update({ wanted: true });
    await Promise.all([refreshOffer(), opening.refetch()]);
  }

  if (error)
    return (
      <DeadEnd reason={failedWith(error, 401) ? 'signedOut' : 'unreachable'} onRetry={opening.refetch} />
    );
  switch (opening.data?.kind) {
    case undefined:
      return <LoadingStep />;
    case 'none':
      return <Landing offer={offer} onClaim={claim} />;
    case 'refused':
      return <DeadEnd key={opening.data.reason} reason={opening.data.reason} onRetry={tryAgain} />;
    case 'draft':
      return (
        <Order
          key={opening.data.draft.id}
          opened={opening.data.draft}
          services={services}
          offer={offer}
          earlierValues={round.earlierValues}
          refreshOffer={refreshOffer}
          startAgain={startAgain}
        />
      );
  }
}
