import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { useLocation } from 'react-router';
import { failedWith } from '../api/api-error';
import { offerClosure } from '../api/offer-terms';
import { useAuthState } from '../auth/auth-context';
import { useLocaleTag } from '../i18n/locale';
import { readChunk } from '../lib/chunk';
import { DeadEnd } from '../offer/dead-end';
import { Landing } from '../offer/landing';
import type { OfferState } from '../offer/use-offer';
import { LoadingStep } from '../ui/step';
import type { OrderProps } from './order';
import type { WithOtherOrdersProps } from './other-orders';
import { orderIntent } from './session/order-intent';
import { hasOrderRecord } from './session/order-record';
import type { OrderRuntime } from './session/order-services';
import { orderChunk, preloadOrder, useOpenOrder } from './use-open-order';

/** A new tab has no tokens, but the customer who began an order here may still have a session at the provider. */
function useSilentSignIn(
  { tokens, deviceStorage }: OrderRuntime,
  hash: string,
): { resumes: boolean; isLeaving: boolean } {
  const { account, signingIn } = useAuthState();
  const [attempt, setAttempt] = useState<{ leaves: boolean }>();

  useEffect(() => {
    // Hydration renders as signed out even if the tab has a session, so the store is checked too.
    if (account || tokens.state.get().account || !hasOrderRecord(deviceStorage, hash)) return;
    // After a sign-out, a remembered order is not taken for this visitor's.
    if (tokens.asksForAccount?.()) return;
    tokens.signIn('silent');
    setAttempt({ leaves: tokens.state.get().signingIn === 'busy' });
    return () => setAttempt(undefined);
  }, [account, deviceStorage, tokens, hash]);

  return { resumes: attempt !== undefined, isLeaving: Boolean(attempt?.leaves && signingIn) };
}

function LazyOrder(props: OrderProps): ReactNode {
  const { Order } = readChunk(orderChunk);
  return <Order {...props} />;
}

function LazyWithOtherOrders(props: WithOtherOrdersProps): ReactNode {
  const { WithOtherOrders } = readChunk(orderChunk);
  return <WithOtherOrders {...props} />;
}

interface OfferStepsProps {
  runtime: OrderRuntime;
  hash: string;
  state: OfferState;
}

/** The landing page, then the order. `Landing` is returned in one place, so that signing in does not remount its button. */
export function OfferSteps({ runtime, hash, state }: OfferStepsProps): ReactNode {
  const { offer, customerOffer, refresh } = state;
  const { tokens, deviceStorage, tabStorage } = runtime;
  const localeTag = useLocaleTag();
  const { account } = useAuthState();
  const language = new URLSearchParams(useLocation().search).get('lang');
  const { result, error, earlierValues, reopen, retry } = useOpenOrder(runtime, hash, account);
  const { resumes, isLeaving } = useSilentSignIn(runtime, hash);
  const [wasShownSignedOut, setShownSignedOut] = useState(false);
  if (offer && !account && !wasShownSignedOut) setShownSignedOut(true);
  const intent = orderIntent(tabStorage, hash);

  // A click made before the script ran has stored an intent without the id.
  const offerId = offer?.id;
  useEffect(() => {
    const stored = orderIntent(tabStorage, hash);
    if (offerId && stored.read().wanted) stored.update({ offerId });
  }, [offerId, tabStorage, hash]);

  function claim(): void {
    intent.update({ wanted: true, offerId });
    if (account) reopen();
    else tokens.signIn('interactive');
    preloadOrder(localeTag);
  }

  async function tryAgain(): Promise<void> {
    intent.update({ wanted: true });
    await Promise.all([refresh(), retry()]);
  }

  function expectsOrder(): boolean {
    const { wanted, claim: anonymousDraft } = intent.read();
    return Boolean(wanted || anonymousDraft) || hasOrderRecord(deviceStorage, hash);
  }

  if (!offer || isLeaving) return <LoadingStep />;
  if (error) {
    const reason = failedWith(error, 401) ? 'signedOut' : 'unreachable';
    return <DeadEnd key={reason} reason={reason} onRetry={retry} />;
  }
  if (result?.kind === 'refused') {
    const deadEnd = <DeadEnd key={result.reason} reason={result.reason} onRetry={tryAgain} />;
    if (!account || !customerOffer?.id) return deadEnd;
    return (
      <Suspense fallback={<LoadingStep />}>
        <LazyWithOtherOrders runtime={runtime} hash={hash} account={account} offer={customerOffer}>
          {deadEnd}
        </LazyWithOtherOrders>
      </Suspense>
    );
  }
  if (result?.kind === 'draft' && account && customerOffer) {
    return (
      <Suspense key={result.draft.id} fallback={<LoadingStep />}>
        <LazyOrder
          runtime={runtime}
          hash={hash}
          account={account}
          opened={result.draft}
          offer={customerOffer}
          earlierValues={earlierValues}
          refreshOffer={refresh}
          reopen={reopen}
        />
      </Suspense>
    );
  }
  if (!result) {
    const closure = offerClosure(offer);
    // A landing page that is already showing stays up during the search for an order, unless an order is expected.
    if (account && (!wasShownSignedOut || closure || expectsOrder())) return <LoadingStep />;
    if (closure) return <DeadEnd key={closure} reason={closure} onRetry={refresh} />;
  }
  return <Landing offer={offer} resumes={resumes} language={language} onClaim={claim} />;
}
