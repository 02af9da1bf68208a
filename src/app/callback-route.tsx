import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { sleep } from '../api/retry';
import { isPopupCallback, passCallbackToOpener } from '../auth/popup';
import { useLandingMessages } from '../i18n/locale';
import { within } from '../lib/within';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { LoadingStep } from '../ui/loading-step';
import { Step } from '../ui/step';
import { leaveCallback, offerHashIn, ownRoute } from './own-route';
import { Page } from './page';
import { journeyChunk } from './preload-journey';
import { type Runtime, useRuntime } from './runtime';
import { orderQuery } from './use-open-order';

const ORDER_HEAD_START_MS = 200;

/** Sends the order's first calls the moment that the token is there, and not after the offer's page has been rendered. */
export async function openOrderOnReturn(runtime: Runtime, localeTag: string): Promise<void> {
  const { tokens, baseUrl, queries } = runtime;
  if (!tokens.callback) return;
  const opening = tokens.callback.then((returnTo) => {
    const hash = offerHashIn(returnTo ?? '', baseUrl);
    const { account } = tokens.state.get();
    if (hash && account) void queries.prefetchQuery(orderQuery(runtime, hash, account, localeTag));
    return returnTo;
  });
  const [returnTo] =
    (await within(ORDER_HEAD_START_MS, Promise.all([opening, journeyChunk.preload()]))) ?? [];
  // Changing the address takes a while, so the calls leave first.
  await sleep(0);
  // In time for the first render, which then need not show "Signing in".
  leaveCallback(returnTo, baseUrl);
}

export function CallbackRoute(): ReactNode {
  const { auth } = useLandingMessages();
  const { tokens, baseUrl, tabStorage } = useRuntime();
  const { search } = useLocation();
  const navigate = useNavigate();
  const started = useRef(false);
  const [deadEnd, setDeadEnd] = useState<'popupCallback' | 'strayCallback'>();

  useEffect(() => {
    if (started.current) return;
    started.current = true;
    if (isPopupCallback(search, tabStorage)) {
      passCallbackToOpener(search);
      setDeadEnd('popupCallback');
      return;
    }
    void Promise.resolve(tokens.callback).then((returnTo) => {
      const route = ownRoute(returnTo, baseUrl);
      if (!route) setDeadEnd('strayCallback');
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [tokens, baseUrl, tabStorage, search, navigate]);

  if (!deadEnd) {
    return (
      <Page summary={<SummarySkeleton />}>
        <LoadingStep title={auth.signingIn} />
      </Page>
    );
  }
  return (
    <Page>
      <Step
        name="unavailable"
        title={auth[deadEnd].title}
        lead={auth[deadEnd].body}
        emblem={{ icon: 'info' }}
      />
    </Page>
  );
}
