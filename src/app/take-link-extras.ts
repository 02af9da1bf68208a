import type { SafeStorage } from '../lib/safe-storage';
import { EARLY_CLICK } from '../offer/link';
import { orderIntent, parseClaim } from '../order/session/order-intent';
import { offerHashIn } from './own-route';

/**
 * Moves a claim token, and a click made before the app ran, out of the address bar and into the tab's storage.
 * Only `serve` sends a button that works without script, and checks where its click came from. Elsewhere it is dropped.
 */
export function takeLinkExtras(
  tabStorage: SafeStorage,
  isFromServe: boolean,
): { hasClaim: boolean; wasClicked: boolean } {
  const url = new URL(location.href);
  const hash = offerHashIn(url.pathname, document.baseURI);
  const claim = parseClaim(url.hash);
  const hasClick = hash !== undefined && url.searchParams.has(EARLY_CLICK);
  const wasClicked = hasClick && isFromServe;
  if (hash && claim) orderIntent(tabStorage, hash).update({ claim });
  if (hash && wasClicked) orderIntent(tabStorage, hash).update({ wanted: true });

  if (hasClick) url.searchParams.delete(EARLY_CLICK);
  if (url.hash.includes('claim_token')) url.hash = '';
  if (url.href !== location.href) history.replaceState(history.state, '', url);
  return { hasClaim: claim !== undefined, wasClicked };
}
