import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { useLocation } from 'react-router';
import { failedWith } from '../api/api-error';
import { offerClosure } from '../api/offer-closure';
import { useAuthState } from '../auth/auth-context';
import { useChunk } from '../lib/lazy-chunk';
import { DeadEnd } from '../offer/dead-end';
import { Landing } from '../offer/landing';
import type { OfferState } from '../offer/use-offer';
import { orderIntent } from '../order/session/order-intent';
import { hasOrderRecord } from '../order/session/stored-orders';
import { LoadingStep } from '../ui/loading-step';
import type { JourneyProps } from './journey';
import { journeyChunk, preloadJourney } from './preload-journey';
import { useRuntime } from './runtime';
import { useOpenOrder } from './use-open-order';
import { useSilentSignIn } from './use-silent-sign-in';

function LazyJourney(props: JourneyProps): ReactNode {
  const module = useChunk(journeyChunk);
  return <Suspense fallback={<LoadingStep />}>{module && <module.Journey {...props} />}</Suspense>;
}

/** From the offer into an order. `Landing` is returned in one place only, so that signing in does not remount its button. */
export function OfferSteps({ hash, state }: { hash: string; state: OfferState }): ReactNode {
  const { offer, customerOffer, refresh } = state;
  const { boot, tokens, deviceStorage, tabStorage } = useRuntime();
  const { account } = useAuthState();
  const language = new URLSearchParams(useLocation().search).get('lang');
  const { result, error, earlierValues, reopen, retry } = useOpenOrder(hash, account);
  const { resumes, isLeaving } = useSilentSignIn(hash);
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
    else tokens.signIn('usual');
    // Fetched beside the code. A failure is met again when it is shown.
    if (boot.config.deviceFlow) import('../auth/device-code').catch(() => undefined);
    preloadJourney();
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
  if (result?.kind === 'refused')
    return <DeadEnd key={result.reason} reason={result.reason} onRetry={tryAgain} />;
  if (result?.kind === 'draft' && account && customerOffer) {
    return (
      <LazyJourney
        key={result.draft.id}
        hash={hash}
        account={account}
        opened={result.draft}
        offer={customerOffer}
        earlierValues={earlierValues}
        refreshOffer={refresh}
        reopen={reopen}
      />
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
