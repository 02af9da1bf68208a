import type { Checkout } from '../../api/checkout';
import { openBlankWindow } from '../../ui/open-blank-window';

interface CheckoutTab {
  /** Undefined if the order has moved on. */
  checkout: Checkout | undefined;
  /** The checkout may not be showing, so the page must offer its link. */
  wasBlocked: boolean;
}

type OpenCheckoutTab = (create: () => Promise<Checkout | undefined>) => Promise<CheckoutTab>;

/** Returns a function that creates a checkout and shows it in a new tab. Call that within the customer's click. */
export function useCheckoutTab(): OpenCheckoutTab {
  return async (create) => {
    const tab = openBlankWindow();
    let checkout: Checkout | undefined;
    try {
      checkout = await create();
    } finally {
      if (!checkout) tab?.close();
    }
    if (checkout && tab && !tab.closed) {
      tab.opener = null;
      tab.location.replace(checkout.url);
    }
    return { checkout, wasBlocked: !tab };
  };
}
