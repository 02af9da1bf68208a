import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { isPopupCallback, passCallbackToOpener } from '../auth/popup';
import { useLandingMessages, useLocaleTag } from '../i18n/locale';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { LoadingStep } from '../ui/loading-step';
import { Step } from '../ui/step';
import { offerHashIn, ownRoute } from './own-route';
import { Page } from './page';
import { preloadJourney } from './preload-journey';
import { useRuntime } from './runtime';
import { orderQuery } from './use-open-order';

export function CallbackRoute(): ReactNode {
  const { auth } = useLandingMessages();
  const runtime = useRuntime();
  const localeTag = useLocaleTag();
  const { search } = useLocation();
  const navigate = useNavigate();
  const started = useRef(false);
  const [deadEnd, setDeadEnd] = useState<'popupCallback' | 'strayCallback'>();

  useEffect(() => {
    if (started.current) return;
    started.current = true;
    const { tokens, baseUrl, tabStorage, queries } = runtime;
    if (isPopupCallback(search, tabStorage)) {
      passCallbackToOpener(search);
      setDeadEnd('popupCallback');
      return;
    }
    preloadJourney();
    void Promise.resolve(tokens.callback).then((returnTo) => {
      const route = ownRoute(returnTo, baseUrl);
      if (!route) setDeadEnd('strayCallback');
      const hash = route && offerHashIn(route, location.origin);
      const { account } = tokens.state.get();
      // The order's first calls leave now, and not after the offer's page has been rendered.
      if (hash && account) void queries.prefetchQuery(orderQuery(runtime, hash, account, localeTag));
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [runtime, search, localeTag, navigate]);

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
