import { type ReactNode, useEffect, useMemo } from 'react';
import type { Draft } from '../api/draft';
import { createOrderApi } from '../api/order-api';
import { sleep } from '../api/retry';
import { takeRecoveredSignIn } from '../auth/recovered-sign-in';
import type { Account } from '../auth/token-source';
import { credentialsFor } from '../auth/token-source';
import { loadMessages, useMessages } from '../i18n/use-messages';
import { offerQuery } from '../offer/use-offer';
import type { OrderState } from '../order/hooks/use-order';
import { prefetchWorkspaces } from '../order/hooks/use-workspaces';
import { Order } from '../order/order';
import { type OpenOrderResult, openOrder, prepareNewOrder } from '../order/session/open-order';
import { orderIntent } from '../order/session/order-intent';
import { orderRecord } from '../order/session/order-record';
import type { OrderServices } from '../order/session/order-services';
import { formChunk } from '../order/steps/configure-step';
import { type Runtime, useRuntime } from './runtime';

/** Calls and saves for one customer. Both stop once that customer is no longer the one signed in. */
function createOrderServices(runtime: Runtime, hash: string, account: Account): OrderServices {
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

/**
 * Gets the next steps ready while the order opens. Each `sleep` lets the calls that the customer waits for leave first.
 * A failure is met again, and handled, by the step.
 */
async function prepareSteps(
  { queries }: Runtime,
  services: OrderServices,
  opening: Promise<OpenOrderResult>,
): Promise<void> {
  const { wanted, claim } = services.intent.read();
  const { draftId } = services.record.read();
  if (!wanted && !claim && !draftId) return;
  await sleep(0);
  prefetchWorkspaces(queries, services);
  const [form, { offer }] = await Promise.all([formChunk.preload(), services.cachedOffer()]);
  void form?.loadPatternEngine(offer.input_schema);
  const result = await opening;
  if (result.kind === 'draft' && result.draft.status === 'workspace')
    form?.preloadValidationWorker(offer.input_schema);
}

/** Exported beside `Journey` so that one chunk brings both. */
export async function openJourney(
  runtime: Runtime,
  hash: string,
  account: Account,
  localeTag: string,
): Promise<OpenOrderResult> {
  const services = createOrderServices(runtime, hash, account);
  // The click that began the sign-in was stored in another tab, or was lost with this one's storage.
  if (takeRecoveredSignIn(runtime.tabStorage)) services.intent.update({ wanted: true });
  const opening = openOrder(services);
  prepareSteps(runtime, services, opening).catch(() => undefined);
  const [result] = await Promise.all([opening, loadMessages(localeTag)]);
  return result;
}

export interface JourneyProps
  extends Pick<OrderState, 'offer' | 'opened' | 'earlierValues' | 'refreshOffer'> {
  hash: string;
  account: Account;
  reopen: (earlierValues?: Draft['field_values']) => void;
}

/** A signed-in customer's order, joined to the platform and to what the browser remembers. */
export function Journey({ hash, account, reopen, ...order }: JourneyProps): ReactNode {
  // If the host changes the language, this waits for the translation. A step that waited would hide the page.
  useMessages();
  const runtime = useRuntime();
  const services = useMemo(() => createOrderServices(runtime, hash, account), [runtime, hash, account]);

  // Signing out shows the anonymous offer, which was read before this order could use it up.
  const { status } = order.offer;
  useEffect(() => {
    const { queryKey } = offerQuery(runtime.connection, hash);
    runtime.queries.setQueryData(queryKey, (known) => known && { offer: { ...known.offer, status } });
  }, [runtime, hash, status]);

  function startAgain(finished: Draft): void {
    prepareNewOrder(services, finished);
    // A second copy starts from the offer, not from the first copy's names and passwords.
    reopen(finished.status === 'done' ? undefined : finished.field_values);
  }

  return <Order {...order} services={services} startAgain={startAgain} />;
}
