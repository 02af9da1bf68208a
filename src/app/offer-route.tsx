import { useQueryClient } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense, useEffect, useMemo } from 'react';
import { useParams } from 'react-router';
import { useAuthState } from '../auth/auth-context';
import { SignInNotice } from '../auth/sign-in-notice';
import { DeadEnd } from '../offer/dead-end';
import { OfferSummary } from '../offer/offer-summary';
import { shortHash } from '../offer/short-hash';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { useOffer } from '../offer/use-offer';
import { loadChunk } from '../ui/load-chunk';
import { LoadingStep } from '../ui/loading-step';
import { StepFrame } from '../ui/step';
import { AccountBar } from './account-bar';
import { OfflineNotice } from './offline-notice';
import { Page } from './page';
import { useRuntime } from './runtime';
import { SignedOutOffer } from './signed-out-offer';

const Journey = lazy(async () => ({ default: (await loadChunk(() => import('./journey'))).Journey }));

function OfferPage({ hash }: { hash: string }): ReactNode {
  const { boot, connection, baseUrl } = useRuntime();
  const queries = useQueryClient();
  const { account, expired } = useAuthState();
  const known = boot.landing?.hash === hash ? boot.landing.offer : undefined;
  const { offer, customerOffer, obstacle, refresh } = useOffer(connection, hash, account, known);
  const subject = offer?.product_name;
  const frame = useMemo(() => ({ subject }), [subject]);

  // After signing in again without leaving the page, whatever failed meanwhile gets another go.
  useEffect(() => {
    if (account && !expired)
      void queries.refetchQueries({ type: 'active', predicate: ({ state }) => state.status === 'error' });
  }, [account, expired, queries]);

  function content(): ReactNode {
    if (obstacle) return <DeadEnd key={obstacle} reason={obstacle} onRetry={refresh} />;
    if (!account)
      return offer ? <SignedOutOffer hash={hash} offer={offer} refreshOffer={refresh} /> : <LoadingStep />;
    if (!customerOffer) return <LoadingStep />;
    return (
      <Suspense fallback={<LoadingStep />}>
        <Journey
          key={account.id}
          hash={hash}
          account={account}
          offer={customerOffer}
          refreshOffer={refresh}
        />
      </Suspense>
    );
  }

  const placeholder = !obstacle && <SummarySkeleton />;
  return (
    <Page summary={offer ? <OfferSummary offer={offer} /> : placeholder} account={<AccountBar />}>
      <div className="page-notices">
        <OfflineNotice />
        <SignInNotice offerUrl={`${baseUrl}i/${hash}`} />
      </div>
      <StepFrame value={frame}>{content()}</StepFrame>
    </Page>
  );
}

export function OfferRoute(): ReactNode {
  const hash = shortHash(useParams()['*'] ?? '');
  if (hash) return <OfferPage key={hash} hash={hash} />;
  return (
    <Page>
      <DeadEnd reason="unknown" />
    </Page>
  );
}
