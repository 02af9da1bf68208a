import type { Checkout } from '../../api/checkout';
import { useMessages } from '../../i18n/use-messages';
import { attempt } from '../../lib/attempt';
import { isFramed } from '../../lib/is-framed';
import { withTimeout } from '../../lib/time';
import { openBlankWindow, openWindow } from '../../ui/open-blank-window';

/** Well within the five seconds for which Chrome and Firefox let a click open a tab. */
const ADDRESS_WAIT_MS = 1500;
const REDRAW_MS = 100;

interface CheckoutTab {
  /** Undefined if the order has moved on. */
  checkout: Checkout | undefined;
  /** The checkout may not be showing, so the page must offer its link. */
  wasBlocked: boolean;
}

type OpenCheckoutTab = (
  create: () => Promise<Checkout | undefined>,
  openUrl?: string,
) => Promise<CheckoutTab>;

/**
 * A frame may be unable to navigate a tab once it is open, so it tries to have the address first. WebKit blocks a tab
 * that opens after a request, and no feature test shows that.
 */
const shouldWaitForAddress = (): boolean => isFramed() && /(Chrome|Firefox)\//.test(navigator.userAgent);

const STATUS_ID = 'checkout-status';

/** Styled through the DOM, because the tab has this page's Content-Security-Policy. */
function showWaitingPage(tab: Window | null, text: string): void {
  const page = tab?.document;
  if (!page || page.readyState === 'loading') return;
  page.title = text;
  if (page.getElementById(STATUS_ID)) return;
  const { colorScheme, color, fontFamily, backgroundColor } = getComputedStyle(document.body);
  page.documentElement.lang = document.documentElement.lang;
  page.documentElement.style.colorScheme = colorScheme;
  page.head.append(
    Object.assign(page.createElement('meta'), { name: 'viewport', content: 'width=device-width' }),
  );
  const status = Object.assign(page.createElement('p'), { id: STATUS_ID, textContent: text });
  status.setAttribute('role', 'status');
  Object.assign(status.style, { margin: '40vh 1rem 0', textAlign: 'center' });
  Object.assign(page.body.style, { color, fontFamily, backgroundColor });
  page.body.replaceChildren(status);
}

/** Returns whether the tab is known to have opened. */
function openAt(url: string): boolean {
  const tab = openWindow(url);
  if (tab) tab.opener = null;
  return tab !== null;
}

/**
 * Returns a function that creates a checkout and shows it in a new tab. Call that within the customer's click, with
 * the address of the checkout that is already open, if there is one.
 */
export function useCheckoutTab(): OpenCheckoutTab {
  const { opening } = useMessages().order.payment;
  return async (create, openUrl) => {
    const creating = create().then((checkout) => ({ checkout }));
    const early = shouldWaitForAddress() ? await withTimeout(ADDRESS_WAIT_MS, creating) : undefined;
    if (early && !early.checkout) return { checkout: undefined, wasBlocked: false };
    const knownUrl = early?.checkout?.url ?? (isFramed() ? openUrl : undefined);
    if (knownUrl) {
      const hasOpened = openAt(knownUrl);
      const { checkout } = await creating;
      return { checkout, wasBlocked: !hasOpened || checkout?.url !== knownUrl };
    }

    const tab = openBlankWindow();
    const showWaiting = (): void => attempt(() => showWaitingPage(tab, opening));
    showWaiting();
    // The tab's first document is replaced by the one that it was opened for.
    const timer = setInterval(showWaiting, REDRAW_MS);
    let checkout: Checkout | undefined;
    try {
      ({ checkout } = await creating);
    } finally {
      clearInterval(timer);
      if (!checkout) tab?.close();
    }
    if (checkout && tab && !tab.closed) {
      tab.opener = null;
      tab.location.replace(checkout.url);
    }
    return { checkout, wasBlocked: !tab };
  };
}
