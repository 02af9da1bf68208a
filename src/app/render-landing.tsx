import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { StaticRouter } from 'react-router';
import { noSignIn } from '../auth/token-source';
import type { Locale } from '../i18n/locale';
import { createSafeStorage } from '../lib/safe-storage';
import { App } from './app';
import type { Boot } from './boot';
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
