const FRESH_PAGE_MS = 15_000;

/** Needs no storage: the browser itself knows that this page is a reload, and how old it is. */
function wasJustReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' && performance.now() < FRESH_PAGE_MS;
}

/** A new deployment removes the old chunks. One reload fetches the new ones; a second would be a loop. */
export async function loadChunk<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!navigator.onLine)
      await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
    else if (wasJustReloaded()) throw error;
    location.reload();
    return new Promise<T>(() => undefined);
  }
}
