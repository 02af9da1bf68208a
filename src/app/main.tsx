import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ownTokenSource, returningTokenSource } from '../auth/own-token-source';
import { noSignIn } from '../auth/token-source';
import { loadLocale } from '../i18n/load-locale';
import { LocaleContext } from '../i18n/locale';
import { loadChunk } from '../lib/load-chunk';
import { createSafeStorage } from '../lib/safe-storage';
import { surviveTranslation } from '../lib/survive-translation';
import { within } from '../lib/within';
import { removeStaleOrderRecords } from '../order/session/order-record';
import { applyAccent } from '../ui/apply-accent';
import { App } from './app';
import { linkLanguage } from './link-language';
import { readBoot } from './read-boot';
import { createRuntime } from './runtime';
import { takeLinkExtras } from './take-link-extras';
import { TroublePage } from './trouble-page';
import './app.css';

const TOKEN_HEAD_START_MS = 200;

async function start(root: HTMLElement): Promise<void> {
  const tabStorage = createSafeStorage(() => sessionStorage);
  const deviceStorage = createSafeStorage(() => localStorage);
  const storages = { tabStorage, deviceStorage };
  const returning = returningTokenSource(storages);
  const { wasClicked } = takeLinkExtras(tabStorage, root.dataset.boot !== undefined);
  // A claim link opened in a tab that already shows the offer changes nothing but the fragment.
  addEventListener('hashchange', () => takeLinkExtras(tabStorage, false).hasClaim && location.reload());
  removeStaleOrderRecords(deviceStorage);

  const boot = await readBoot(root).catch((error: unknown) => {
    console.error('config.json is unusable.', error);
    return undefined;
  });
  const locale = await loadLocale([boot?.language, linkLanguage(storages), ...navigator.languages]);
  document.documentElement.lang = locale.tag;
  if (!boot) {
    createRoot(root).render(
      <LocaleContext value={locale}>
        <TroublePage trouble="notStarted" />
      </LocaleContext>,
    );
    return;
  }

  applyAccent(boot.config.brand.accent);
  const tokens = returning ?? ownTokenSource(boot.config, storages) ?? noSignIn();
  const runtime = createRuntime({ boot, baseUrl: document.baseURI, tokens, ...storages });
  if (wasClicked && !tokens.state.get().account) tokens.signIn('usual');

  // Rendering first would keep the token request waiting.
  if (returning) await within(TOKEN_HEAD_START_MS, import('../auth/oidc-client')).catch(() => undefined);

  const app = (
    <StrictMode>
      <BrowserRouter basename={new URL(document.baseURI).pathname} useTransitions={false}>
        <App runtime={runtime} locale={locale} />
      </BrowserRouter>
    </StrictMode>
  );
  // A page that was translated before the script ran no longer matches what the server rendered.
  if (root.hasChildNodes() && !root.querySelector('font')) hydrateRoot(root, app);
  else createRoot(root).render(app);
}

async function startInFrame(root: HTMLElement): Promise<void> {
  // Not even the server's landing page is for a site that has yet to prove that it is listed.
  root.replaceChildren();
  const { startFramed } = await loadChunk(() => import('./start-framed'));
  await startFramed(root);
}

const root = document.getElementById('root');
if (root) {
  surviveTranslation(root);
  void (window.parent === window ? start : startInFrame)(root);
}
