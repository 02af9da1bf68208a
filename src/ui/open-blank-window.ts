import { isFramed } from '../lib/is-framed';

/** With this query, the sign-in callback page closes its window. */
export const CLOSE_WINDOW_QUERY = '?state=popup.close';

/**
 * Browsers allow a new window only within a click, so it opens before its address is known. Null if it is blocked or
 * out of reach: under a host page's Cross-Origin-Opener-Policy, a frame gets no handle to a window that it opens. Such
 * a window loads `fallbackUrl`, or else closes itself.
 */
export function openBlankWindow(features?: string, fallbackUrl?: string): Window | null {
  const closingUrl = `auth/callback${CLOSE_WINDOW_QUERY}`;
  const opened = window.open(isFramed() ? (fallbackUrl ?? closingUrl) : 'about:blank', '_blank', features);
  // This one is within reach, so its navigation is cancelled.
  if (isFramed()) opened?.location.replace('about:blank');
  try {
    // It starts with a copy of this tab's tokens, which signing out here would not reach.
    opened?.sessionStorage.clear();
  } catch {
    // Where storage is blocked there is no copy.
  }
  return opened;
}
