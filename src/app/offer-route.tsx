import { onlineManager, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useMemo, useSyncExternalStore } from 'react';
import { useAuthState } from '../auth/auth-context';
import { SignInNotice } from '../auth/sign-in-notice';
import { SignInSteps } from '../auth/sign-in-steps';
import { useLandingMessages } from '../i18n/locale';
import { DeadEnd } from '../offer/dead-end';
import { OfferSummary } from '../offer/offer-summary';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { useOffer } from '../offer/use-offer';
import { Notice } from '../ui/notice';
import { StepFrame } from '../ui/step';
import { AccountBar } from './account-bar';
import { OfferSteps } from './offer-steps';
import { Page } from './page';
import { useRuntime } from './runtime';

const subscribe = (listener: () => void): (() => void) => onlineManager.subscribe(listener);

function OfflineNotice(): ReactNode {
  const { common } = useLandingMessages();
  const isOnline = useSyncExternalStore(
    subscribe,
    () => onlineManager.isOnline(),
    () => true,
  );
  return isOnline ? null : <Notice tone="warning">{common.offline}</Notice>;
}

export function OfferRoute({ hash }: { hash: string }): ReactNode {
  const { boot, connection, baseUrl } = useRuntime();
  const queries = useQueryClient();
  const { account, expired } = useAuthState();
  const known = boot.landing?.hash === hash ? boot.landing.offer : undefined;
  const state = useOffer(connection, hash, account, known);
  const { offer, obstacle, refresh } = state;
  const subject = offer?.product_name;
  const frame = useMemo(() => ({ subject }), [subject]);

  // After signing in again without leaving the page, whatever failed meanwhile gets another go.
  useEffect(() => {
    if (account && !expired)
      void queries.refetchQueries({ type: 'active', predicate: ({ state }) => state.status === 'error' });
  }, [account, expired, queries]);

  const placeholder = !obstacle && <SummarySkeleton />;
  return (
    <Page summary={offer ? <OfferSummary offer={offer} /> : placeholder} account={<AccountBar />}>
      <div className="page-notices">
        <OfflineNotice />
        <SignInNotice offerUrl={`${baseUrl}i/${hash}`} />
      </div>
      <StepFrame value={frame}>
        <SignInSteps>
          {obstacle ? (
            <DeadEnd key={obstacle} reason={obstacle} onRetry={refresh} />
          ) : (
            <OfferSteps hash={hash} state={state} />
          )}
        </SignInSteps>
      </StepFrame>
    </Page>
  );
}
