import { onlineManager } from '@tanstack/react-query';
import {
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { useAuthState } from '../auth/auth-context';
import { SignInNotice, SignInSteps } from '../auth/sign-in-status';
import { AccountBar } from '../auth/sign-out';
import { useLandingMessages } from '../i18n/locale';
import { DeadEnd } from '../offer/dead-end';
import { OfferSummary, SummarySkeleton } from '../offer/offer-summary';
import { useOffer } from '../offer/use-offer';
import { OfferSteps } from '../order/offer-steps';
import { type JourneyEvent, JourneyEvents, type StepName } from '../ui/journey-events';
import { Notice } from '../ui/notice';
import { Page } from '../ui/page';
import { StepFrame } from '../ui/step';
import type { Runtime } from './runtime';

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

const STEPS_AFTER_ORDERING: StepName[] = ['install', 'done', 'ended'];

/** Passes the journey's events on, and notes whether the step is one after ordering. */
function useIsOrdered(): [boolean, (event: JourneyEvent) => void] {
  const emit = useContext(JourneyEvents);
  const [isOrdered, setOrdered] = useState(false);
  const follow = useCallback(
    (event: JourneyEvent) => {
      if (event.type === 'step' && event.step !== 'loading')
        setOrdered(STEPS_AFTER_ORDERING.includes(event.step));
      emit(event);
    },
    [emit],
  );
  return [isOrdered, follow];
}

export function OfferRoute({ runtime, hash }: { runtime: Runtime; hash: string }): ReactNode {
  const { boot, connection, baseUrl, queries } = runtime;
  const { account, expired } = useAuthState();
  const initialOffer = boot.landing?.hash === hash ? boot.landing.offer : undefined;
  const state = useOffer(connection, hash, account, initialOffer);
  const { offer, deadEnd, refresh } = state;
  const subject = offer?.product_name;
  const frame = useMemo(() => ({ subject }), [subject]);
  const [isOrdered, follow] = useIsOrdered();

  // Retries the requests that failed while the session was expired.
  useEffect(() => {
    if (account && !expired)
      void queries.refetchQueries({ type: 'active', predicate: ({ state }) => state.status === 'error' });
  }, [account, expired, queries]);

  const placeholder = !deadEnd && <SummarySkeleton forLanding={!account} />;
  return (
    <Page
      summary={offer ? <OfferSummary offer={offer} isOrdered={isOrdered} /> : placeholder}
      account={<AccountBar />}
    >
      <div className="page-notices">
        <OfflineNotice />
        <SignInNotice offerUrl={`${baseUrl}i/${hash}`} />
      </div>
      <JourneyEvents value={follow}>
        <StepFrame value={frame}>
          <SignInSteps>
            {deadEnd ? (
              <DeadEnd key={deadEnd} reason={deadEnd} onRetry={refresh} />
            ) : (
              <OfferSteps runtime={runtime} hash={hash} state={state} />
            )}
          </SignInSteps>
        </StepFrame>
      </JourneyEvents>
    </Page>
  );
}
