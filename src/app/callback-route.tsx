import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { isPopupCallback, passCallbackToOpener } from '../auth/popup';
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
    preloadJourney();
    void Promise.resolve(tokens.callback).then((returnTo) => {
      const route = ownRoute(returnTo, baseUrl);
      if (!route) setDeadEnd('strayCallback');
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [tokens, search, baseUrl, tabStorage, navigate]);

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
