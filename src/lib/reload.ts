/** Needs no storage: the browser knows whether this page load is a reload. */
function mayReload(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry !== undefined && entry.type !== 'reload';
}

/**
 * Recovers from a script that failed to load. A new deployment removes the old scripts, and one reload fetches the
 * new ones. A second reload, however late, could be a loop. While offline, it waits for the connection first.
 */
export async function reloadOrThrow(error: unknown): Promise<never> {
  if (!navigator.onLine) await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
  else if (!mayReload()) throw error;
  location.reload();
  return new Promise<never>(() => undefined);
}
