// Does what cannot wait for React, whose script is still loading. Nothing that this file imports may import React.
import { loadOwnSignIn, returningTokenSource } from '../auth/own-token-source';
import { noSignIn } from '../auth/token-source';
import { loadLocale } from '../i18n/load-locale';
import { loadChunk } from '../lib/load-chunk';
import { createSafeStorage } from '../lib/safe-storage';
import { within } from '../lib/within';
import { orderIntent } from '../order/session/order-intent';
import { hasOrderRecord, removeStaleOrderRecords } from '../order/session/stored-orders';
import { applyAccent } from '../ui/apply-accent';
import { linkLanguage } from './link-language';
import { paintLanding } from './paint-landing';
import { preloadOrderFiles } from './preload-order-files';
import { isFromServe, readBoot } from './read-boot';
import { takeLinkExtras } from './take-link-extras';
import './app.css';

const TOKEN_HEAD_START_MS = 200;

const loadApp = () => loadChunk(() => import('./start-app'));

/** Running the app's script first would keep the token request waiting. */
async function loadAppAfterTokenRequest(): ReturnType<typeof loadApp> {
  await within(TOKEN_HEAD_START_MS, import('../auth/oidc-client')).catch(() => undefined);
  preloadOrderFiles();
  return loadApp();
}

async function start(root: HTMLElement): Promise<void> {
  const tabStorage = createSafeStorage(() => sessionStorage);
  const deviceStorage = createSafeStorage(() => localStorage);
  const storages = { tabStorage, deviceStorage };
  const returning = returningTokenSource(storages);
  const app = returning ? loadAppAfterTokenRequest() : loadApp();
  const { wasClicked } = takeLinkExtras(tabStorage, isFromServe(root));
  // A claim link opened in a tab that already shows the offer changes nothing but the fragment.
  addEventListener('hashchange', () => takeLinkExtras(tabStorage, false).hasClaim && location.reload());
  removeStaleOrderRecords(deviceStorage);

  const booting = readBoot(root, app).catch((error: unknown) => {
    console.error('config.json is unusable.', error);
    return undefined;
  });
  // On static hosting, a translation loads beside the offer.
  const rendered = isFromServe(root) ? (await booting)?.language : undefined;
  const locale = await loadLocale([rendered, linkLanguage(storages), ...navigator.languages]);
  const boot = await booting;
  document.documentElement.lang = locale.tag;
  if (!boot) return (await app).showNotStarted(root, locale);

  applyAccent(boot.config.brand.accent);
  const tokens = returning ?? (await loadOwnSignIn(boot.config))?.(storages) ?? noSignIn();
  const isSignedOut = !tokens.state.get().account;
  if (wasClicked && isSignedOut) tokens.signIn('usual');
  const { landing } = boot;
  const isFirstVisit = landing && isSignedOut && !hasOrderRecord(deviceStorage, landing.hash);
  if (isFirstVisit && !isFromServe(root)) {
    await paintLanding(root, landing.offer, boot.config.brand.name, locale, () => {
      orderIntent(tabStorage, landing.hash).update({ wanted: true, offerId: landing.offer.id });
      tokens.signIn('usual');
    });
  }
  await (await app).startApp(root, { boot, tokens, ...storages }, locale);
}

async function startInFrame(root: HTMLElement): Promise<void> {
  // Not even the server's landing page is for a site that has yet to prove that it is listed.
  root.replaceChildren();
  const framed = loadApp().then((app) => app.loadFramed());
  const boot = await readBoot(root, framed).catch((cause: unknown) => {
    throw new Error('config.json is unusable.', { cause });
  });
  await (await framed).startFramed(root, boot);
}

const root = document.getElementById('root');
if (root) void (window.parent === window ? start : startInFrame)(root);
