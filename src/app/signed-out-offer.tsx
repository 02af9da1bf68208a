import { type ReactNode, useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Offer } from '../api/offer';
import { offerClosure } from '../api/offer-closure';
import { useAuthState } from '../auth/auth-context';
import { DeadEnd } from '../offer/dead-end';
import { Landing } from '../offer/landing';
import { orderIntent } from '../order/session/order-intent';
import { hasOrderRecord } from '../order/session/order-record';
import { LoadingStep } from '../ui/loading-step';
import { preloadJourney } from './preload-journey';
import { useRuntime } from './runtime';

interface SignedOutOfferProps {
  hash: string;
  offer: Offer;
  refreshOffer: () => Promise<unknown>;
}

export function SignedOutOffer({ hash, offer, refreshOffer }: SignedOutOfferProps): ReactNode {
  const { tokens, deviceStorage, tabStorage } = useRuntime();
  const language = useSearchParams()[0].get('lang');
  const [resumes, setResumes] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const { signingIn } = useAuthState();

  // A new tab has no tokens, but the provider may well still know the customer who began an order here.
  useEffect(() => {
    if (tokens.state.get().account || !hasOrderRecord(deviceStorage, hash)) return;
    setResumes(true);
    tokens.signIn('silent');
    setLeaving(tokens.state.get().signingIn === 'busy');
  }, [deviceStorage, tokens, hash]);

  function claim(): void {
    orderIntent(tabStorage, hash).update({ wanted: true });
    tokens.signIn('usual');
    preloadJourney();
  }

  if (isLeaving && signingIn) return <LoadingStep />;
  const closure = offerClosure(offer);
  if (closure) return <DeadEnd key={closure} reason={closure} onRetry={refreshOffer} />;
  return <Landing offer={offer} resumes={resumes} language={language} onClaim={claim} />;
}
