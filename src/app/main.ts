// Does what cannot wait for React, whose script is still loading. Nothing that this file imports may import React.
import { sleep } from '../api/retry';
import { loadOwnSignIn, returningTokenSource } from '../auth/own-token-source';
import { noSignIn, type TokenSource } from '../auth/token-source';
import type { Config } from '../config/config';
import { loadLocale } from '../i18n/load-locale';
import { loadChunk } from '../lib/load-chunk';
import { createSafeStorage } from '../lib/safe-storage';
import { within } from '../lib/within';
import { orderIntent } from '../order/session/order-intent';
import { hasOrderRecord, removeStaleOrderRecords } from '../order/session/stored-orders';
import { paintLanding, showNotStarted } from './before-react';
import { linkLanguage } from './link-language';
import { leaveCallback } from './own-route';
import { preloadOrderFiles } from './preload-order-files';
import { isFromServe, readBoot } from './read-boot';
import { takeLinkExtras } from './take-link-extras';
import './app.css';

const TOKEN_HEAD_START_MS = 200;

const importApp = () => import('./start-app');

/** Running the app's script first would keep the token request waiting. */
async function importAppAfterTokenRequest(): ReturnType<typeof importApp> {
  await within(TOKEN_HEAD_START_MS, import('../auth/oidc-client')).catch(() => undefined);
  preloadOrderFiles();
  return importApp();
}

/**
 * Puts off the reload that follows a failed import of the app. It would spend an authorization code twice, or cancel
 * the redirect to sign-in, at whose start Firefox and Safari abort the import.
 */
async function failAfterSignIn(error: unknown, { callback, state }: TokenSource): Promise<never> {
  // check-browser.ts then asks for a newer browser.
  if (error instanceof SyntaxError) return new Promise(() => dispatchEvent(new Event('script-unparsed')));
  leaveCallback(await callback, document.baseURI);
  while (state.get().signingIn && !state.get().approval) await sleep(100);
  throw error;
}

/** For static hosting: `serve` puts the accent into the page itself. The default colour will do if this fails. */
async function loadAccent({ brand: { accent } }: Config): Promise<void> {
  if (accent) (await import('../ui/apply-accent').catch(() => undefined))?.applyAccent(accent);
}

async function start(root: HTMLElement): Promise<void> {
  const tabStorage = createSafeStorage(() => sessionStorage);
  const deviceStorage = createSafeStorage(() => localStorage);
  const storages = { tabStorage, deviceStorage };
  const returning = returningTokenSource(storages);
  const app = returning ? importAppAfterTokenRequest() : importApp();
  const { wasClicked } = takeLinkExtras(tabStorage, isFromServe(root));
  // A claim link opened in a tab that already shows the offer changes nothing but the fragment.
  addEventListener('hashchange', () => takeLinkExtras(tabStorage, false).hasClaim && location.reload());
  removeStaleOrderRecords(deviceStorage);

  const booting = readBoot(root, Promise.allSettled([app]), loadAccent).catch((error: unknown) => {
    console.error('config.json is unusable.', error);
    return undefined;
  });
  // On static hosting, a translation loads beside the offer.
  const rendered = isFromServe(root) ? (await booting)?.language : undefined;
  const locale = await loadLocale([rendered, linkLanguage(storages), ...navigator.languages]);
  const boot = await booting;
  document.documentElement.lang = locale.tag;
  if (!boot) return showNotStarted(root, locale);

  try {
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
    const { startApp } = await loadChunk(() => app.catch((error: unknown) => failAfterSignIn(error, tokens)));
    await startApp(root, { boot, tokens, ...storages }, locale);
  } catch (error) {
    console.error('The app could not start.', error);
    showNotStarted(root, locale);
  }
}

async function startInFrame(root: HTMLElement): Promise<void> {
  // Not even the server's landing page is for a site that has yet to prove that it is listed.
  root.replaceChildren();
  const framed = loadChunk(importApp).then((app) => app.loadFramed());
  const boot = await readBoot(root, framed).catch((cause: unknown) => {
    throw new Error('config.json is unusable.', { cause });
  });
  await (await framed).startFramed(root, boot);
}

const root = document.getElementById('root');
if (root) void (window.parent === window ? start : startInFrame)(root);
