import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { POPUP_STATE_PREFIX, passCallbackToOpener } from '../auth/popup';
import { useLandingMessages } from '../i18n/locale';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { LoadingStep } from '../ui/loading-step';
import { Step } from '../ui/step';
import { ownRoute } from './own-route';
import { Page } from './page';
import { preloadJourney } from './preload-journey';
import { useRuntime } from './runtime';

export function CallbackRoute(): ReactNode {
  const { auth } = useLandingMessages();
  const { tokens, baseUrl } = useRuntime();
  const { search } = useLocation();
  const navigate = useNavigate();
  const started = useRef(false);
  const [deadEnd, setDeadEnd] = useState<'popupCallback' | 'strayCallback'>();

  useEffect(() => {
    // A code can be exchanged only once.
    if (started.current) return;
    started.current = true;
    if (new URLSearchParams(search).get('state')?.startsWith(POPUP_STATE_PREFIX)) {
      passCallbackToOpener(search);
      setDeadEnd('popupCallback');
      return;
    }
    preloadJourney();
    void Promise.resolve(tokens.completeRedirect?.(search)).then((returnTo) => {
      const route = ownRoute(returnTo, baseUrl);
      if (!route) setDeadEnd('strayCallback');
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [tokens, search, baseUrl, navigate]);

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
