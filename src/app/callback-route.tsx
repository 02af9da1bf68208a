import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { isPopupCallback, passCallbackToOpener } from '../auth/popup';
import { useLandingMessages, useLocaleTag } from '../i18n/locale';
import { SummarySkeleton } from '../offer/offer-summary';
import { preloadOrder } from '../order/use-open-order';
import { Page } from '../ui/page';
import { LoadingStep, Step } from '../ui/step';
import { ownRoute } from './address';
import type { Runtime } from './runtime';

export function CallbackRoute({ runtime }: { runtime: Runtime }): ReactNode {
  const { auth } = useLandingMessages();
  const { tokens, baseUrl, tabStorage } = runtime;
  const localeTag = useLocaleTag();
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
    if (tokens.callback) preloadOrder(localeTag);
    void Promise.resolve(tokens.callback).then((returnTo) => {
      const route = ownRoute(returnTo, baseUrl);
      if (!route) setDeadEnd('strayCallback');
      return navigate(route ?? '/auth/callback', { replace: true });
    });
  }, [tokens, baseUrl, tabStorage, search, navigate, localeTag]);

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
