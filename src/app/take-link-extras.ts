import { EARLY_CLICK } from '../offer/landing';
import { orderIntent, parseClaim } from '../order/session/order-intent';
import type { SafeStorage } from '../state/safe-storage';
import { offerHashIn } from './own-route';

/** Moves a claim token, and a click made before the app ran, out of the address bar and into the tab's storage. */
export function takeLinkExtras(tabStorage: SafeStorage): { hasClaim: boolean; wasClicked: boolean } {
  const url = new URL(location.href);
  const hash = offerHashIn(url.pathname, document.baseURI);
  const claim = parseClaim(url.hash);
  const wasClicked = hash !== undefined && url.searchParams.has(EARLY_CLICK);
  if (hash && claim) orderIntent(tabStorage, hash).update({ claim });
  if (hash && wasClicked) orderIntent(tabStorage, hash).update({ wanted: true });

  if (wasClicked) url.searchParams.delete(EARLY_CLICK);
  if (url.hash.includes('claim_token')) url.hash = '';
  if (url.href !== location.href) history.replaceState(history.state, '', url);
  return { hasClaim: claim !== undefined, wasClicked };
}
