import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { isPopupCallback, passCallbackToOpener } from '../auth/popup';
import { useLandingMessages, useLocaleTag } from '../i18n/locale';
import { sleep } from '../lib/time';
import { SummarySkeleton } from '../offer/offer-summary';
import { orderChunk, orderQuery, preloadOrder } from '../order/use-open-order';
import { PLACEHOLDER_QUERY, REACHABLE_NAME } from '../ui/open-blank-window';
import { Page } from '../ui/page';
import { LoadingStep, Step } from '../ui/step';
import { offerHashIn, ownRoute } from './address';
import type { Runtime } from './runtime';

/** Waits for the token, and starts opening the order. Returns the route that the sign-in began at, if it is known. */
async function finishSignIn(runtime: Runtime, localeTag: string): Promise<string | undefined> {
  const { tokens, baseUrl, queries } = runtime;
  if (!tokens.callback) return undefined;
  preloadOrder(localeTag);
  void orderChunk.preload();
  const returnTo = await tokens.callback;
  const hash = offerHashIn(returnTo ?? '', baseUrl);
  const { account } = tokens.state.get();
  if (hash && account) void queries.prefetchQuery(orderQuery(runtime, hash, account, localeTag));
  // Start the fetches before navigating, which is slow.
  await sleep(0);
  return ownRoute(returnTo, baseUrl);
}

export function CallbackRoute({ runtime }: { runtime: Runtime }): ReactNode {
  const { auth } = useLandingMessages();
  const localeTag = useLocaleTag();
  const { search } = useLocation();
  const navigate = useNavigate();
  const started = useRef(false);
  const [deadEnd, setDeadEnd] = useState<'popupCallback' | 'strayCallback'>();

  useEffect(() => {
    if (started.current) return;
    started.current = true;
    if (search === PLACEHOLDER_QUERY) {
      if (window.name === REACHABLE_NAME) return;
      window.close();
    }
    if (isPopupCallback(search, runtime.tabStorage)) {
      passCallbackToOpener(search);
      setDeadEnd('popupCallback');
      return;
    }
    void finishSignIn(runtime, localeTag).then((route) => {
      if (!route) setDeadEnd('strayCallback');
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [runtime, search, navigate, localeTag]);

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
