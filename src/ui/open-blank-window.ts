/** Browsers allow a new window only within a click, so it opens before its address is known. Null when blocked. */
export function openBlankWindow(features?: string): Window | null {
  const opened = window.open('about:blank', '_blank', features);
  try {
    // It starts with a copy of this tab's tokens, which signing out here would not reach.
    opened?.sessionStorage.clear();
  } catch {
    // Where storage is blocked there is no copy.
  }
  return opened;
}
