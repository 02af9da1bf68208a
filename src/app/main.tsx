import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ownTokenSource, returningTokenSource } from '../auth/own-token-source';
import type { Storages } from '../auth/pending-sign-in';
import { noSignIn } from '../auth/token-source';
import { loadLocale } from '../i18n/locale';
import { createChunk } from '../lib/chunk';
import { isFramed } from '../lib/is-framed';
import { createSafeStorage } from '../lib/safe-storage';
import { surviveTranslation } from '../lib/survive-translation';
import { removeStaleOrderRecords } from '../order/session/order-record';
import { applyBrand } from '../ui/appearance';
import { linkLanguage, takeLinkExtras } from './address';
import { App } from './app';
import { isFromServe, readBoot } from './boot';
import { createRuntime } from './runtime';
import '../ui/styles/index.css';
import '../offer/offer.css';

const frameChunk = createChunk(() => import('./start-framed'), 'reload');

async function startPage(root: HTMLElement, storages: Storages): Promise<void> {
  const { wasClicked } = takeLinkExtras(storages.tabStorage, isFromServe(root));
  // A claim link opened in a tab that already shows the offer changes only the fragment.
  addEventListener('hashchange', () => {
    if (takeLinkExtras(storages.tabStorage, false).hasClaim) location.reload();
  });

  const returning = await returningTokenSource(storages);
  const boot = await readBoot(root);
  const branding = root.hasChildNodes() ? undefined : applyBrand(boot.config.brand);
  const locale = await loadLocale([boot.language, linkLanguage(storages), ...navigator.languages]);
  document.documentElement.lang = locale.tag;
  await branding;

  const tokens = returning ?? ownTokenSource(boot.config, storages) ?? noSignIn();
  if (wasClicked && !tokens.state.get().account) tokens.signIn('interactive');
  const runtime = createRuntime({ boot, tokens, baseUrl: document.baseURI, ...storages });
  const app = (
    <StrictMode>
      <BrowserRouter basename={new URL(document.baseURI).pathname} useTransitions={false}>
        <App runtime={runtime} locale={locale} />
      </BrowserRouter>
    </StrictMode>
  );
  // Markup that the browser has already translated no longer matches what the server rendered.
  const canHydrate = isFromServe(root) && root.hasChildNodes() && !root.querySelector('font');
  if (canHydrate) hydrateRoot(root, app);
  else createRoot(root).render(app);
}

async function startFrame(root: HTMLElement, storages: Storages): Promise<void> {
  // Nothing is shown, not even the server's markup, until the host has proved that it is listed.
  root.replaceChildren();
  const [{ startFramed }, boot] = await Promise.all([frameChunk.load(), readBoot(root)]);
  await startFramed(root, boot, storages);
}

// before-app.ts removes the root in an old browser, and listens for `start-failed`.
const root = document.getElementById('root');
if (root) {
  const tabStorage = createSafeStorage(() => sessionStorage);
  const deviceStorage = createSafeStorage(() => localStorage);
  const storages = { tabStorage, deviceStorage };
  removeStaleOrderRecords(deviceStorage);
  surviveTranslation(root);
  const start = isFramed() ? startFrame : startPage;
  start(root, storages).catch((error: unknown) => {
    console.error('The app could not start.', error);
    dispatchEvent(new CustomEvent('start-failed', { detail: linkLanguage(storages) }));
  });
}
