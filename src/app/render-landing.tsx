import { StrictMode } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { StaticRouter } from 'react-router';
import { AuthContext } from '../auth/auth-context';
import { noSignIn } from '../auth/token-source';
import { ENGLISH, type Locale } from '../i18n/load-locale';
import { LocaleContext } from '../i18n/locale';
import { createSafeStorage } from '../lib/safe-storage';
import { Landing } from '../offer/landing';
import { SummarySkeleton } from '../offer/summary-skeleton';
import { BrandContext } from '../ui/brand-context';
import { App } from './app';
import type { Boot } from './boot';
import { Page } from './page';
import { createRuntime } from './runtime';

/** The markup of the root element, as the browser's first render will have it. `route` has no path prefix. */
export function renderLanding(boot: Boot, locale: Locale, route: string): string {
  const storage = createSafeStorage(() => undefined);
  const runtime = createRuntime({
    boot,
    baseUrl: '/',
    tokens: noSignIn(),
    deviceStorage: storage,
    tabStorage: storage,
  });
  return renderToString(
    <StrictMode>
      <StaticRouter location={route}>
        <App runtime={runtime} locale={locale} />
      </StaticRouter>
    </StrictMode>,
  );
}

/** The landing page with `{name}` in place of each text, which `paintLanding` fills in. The summary is a skeleton. */
export function renderLandingTemplate(): string {
  const { messages } = ENGLISH;
  const slots = Object.fromEntries(Object.keys(messages.offer.landing).map((name) => [name, `{${name}}`]));
  const landing = { ...messages.offer.landing, ...slots, title: () => '{title}' };
  return renderToStaticMarkup(
    <LocaleContext value={{ ...ENGLISH, messages: { ...messages, offer: { ...messages.offer, landing } } }}>
      <BrandContext value={{ name: '{brand}' }}>
        <AuthContext value={noSignIn()}>
          <Page summary={<SummarySkeleton />}>
            <Landing offer={{}} onClaim={() => undefined} />
          </Page>
        </AuthContext>
      </BrandContext>
    </LocaleContext>,
  );
}
