import { attempt } from '../lib/attempt';
import { isFramed } from '../lib/is-framed';

/** With this query, the sign-in callback page only holds a window open until its opener navigates it. */
export const PLACEHOLDER_QUERY = '?state=popup.placeholder';

/** Only a window that its opener can reach has this name. */
export const REACHABLE_NAME = 'offer-wizard';

/** Null if the window is blocked, or out of reach under a host page's Cross-Origin-Opener-Policy. */
export function openWindow(url: string, features?: string): Window | null {
  const opened = window.open(url, '_blank', features);
  // It starts with a copy of this tab's tokens, which signing out here would not reach.
  attempt(() => opened?.sessionStorage.clear());
  return opened;
}

/**
 * Browsers allow a new window only within a click, so it opens before its address is known. A frame opens a page of
 * ours, which closes itself if it is out of reach. Do not replace that with about:blank: it can crash Chromium.
 */
export function openBlankWindow(features?: string): Window | null {
  if (!isFramed()) return openWindow('about:blank', features);
  const opened = openWindow(`auth/callback${PLACEHOLDER_QUERY}`, features);
  if (opened) opened.name = REACHABLE_NAME;
  return opened;
}
