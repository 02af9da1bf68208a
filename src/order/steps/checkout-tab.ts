import type { Checkout } from '../../api/checkout';
import { useMessages } from '../../i18n/use-messages';
import { attempt } from '../../lib/attempt';
import { isFramed } from '../../lib/is-framed';
import { withTimeout } from '../../lib/time';
import { openBlankWindow } from '../../ui/open-blank-window';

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

/** Styled through the DOM, because the tab inherits this page's Content-Security-Policy. */
function showWaitingPage(tab: Window | null, text: string): void {
  const page = tab?.document;
  if (page?.URL !== 'about:blank' || page.title) return;
  const { colorScheme, color, fontFamily } = getComputedStyle(document.body);
  page.title = text;
  page.documentElement.lang = document.documentElement.lang;
  page.documentElement.style.colorScheme = colorScheme;
  page.head.append(
    Object.assign(page.createElement('meta'), { name: 'viewport', content: 'width=device-width' }),
  );
  const status = page.body.appendChild(page.createElement('p'));
  status.setAttribute('role', 'status');
  status.textContent = text;
  Object.assign(status.style, { color, fontFamily, margin: '40vh 1rem 0', textAlign: 'center' });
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

    const tab = openBlankWindow(undefined, early?.checkout?.url ?? openUrl);
    const showWaiting = (): void => attempt(() => showWaitingPage(tab, opening));
    showWaiting();
    // The browser may yet replace the tab's first document with another blank one.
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
