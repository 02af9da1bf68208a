import { findPendingSignIn, isOnCallbackPage, type Storages } from '../auth/pending-sign-in';
import type { SafeStorage } from '../lib/safe-storage';
import { EARLY_CLICK, shortHash } from '../offer/link';
import { parseClaim, withoutClaim } from '../order/session/claim-link';
import { orderIntent } from '../order/session/order-intent';

/** The hash of the offer that a path of this site leads to. */
export function offerHashIn(pathname: string, baseUrl: string): string | undefined {
  const prefix = `${new URL(baseUrl).pathname}i/`;
  return pathname.startsWith(prefix) ? shortHash(pathname.slice(prefix.length)) : undefined;
}

/** Rebuilds a return address from its hash and language, so that it cannot be anything but an offer of ours. */
export function ownRoute(returnTo: string | undefined, baseUrl: string): string | undefined {
  const [pathname = '', query] = (returnTo ?? '').split('?');
  const hash = offerHashIn(pathname, baseUrl);
  const lang = new URLSearchParams(query).get('lang');
  return hash && `/i/${hash}${lang ? `?${new URLSearchParams({ lang })}` : ''}`;
}

/** The `lang` parameter of the customer's link, which on the way back from sign-in is no longer in the address. */
export function linkLanguage(storages: Storages): string | null {
  const link = isOnCallbackPage() ? findPendingSignIn(storages, location.search)?.returnTo : location.search;
  return new URLSearchParams(link?.split('?')[1]).get('lang');
}

/**
 * Moves a claim token, and a click made before the app ran, out of the address bar and into the tab's storage.
 * Only `serve` sends a button that works without script, and checks where its click came from. Elsewhere it is dropped.
 */
export function takeLinkExtras(
  tabStorage: SafeStorage,
  isFromServe: boolean,
): { hasClaim: boolean; wasClicked: boolean } {
  const url = new URL(withoutClaim(location.href));
  const hash = offerHashIn(url.pathname, document.baseURI);
  const claim = parseClaim(location.href);
  const hasClick = hash !== undefined && url.searchParams.has(EARLY_CLICK);
  const wasClicked = hasClick && isFromServe;
  if (hash && claim) orderIntent(tabStorage, hash).update({ claim });
  if (hash && wasClicked) orderIntent(tabStorage, hash).update({ wanted: true });

  if (hasClick) url.searchParams.delete(EARLY_CLICK);
  if (url.href !== location.href) history.replaceState(history.state, '', url);
  return { hasClaim: claim !== undefined, wasClicked };
}
