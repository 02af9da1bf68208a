/** Needs no storage: the browser itself knows whether this page is a reload. */
function mayReload(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry !== undefined && entry.type !== 'reload';
}

/** A new deployment removes the old chunks. One reload fetches the new ones; a second, however late, could be a loop. */
export async function loadChunk<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!navigator.onLine)
      await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
    else if (!mayReload()) throw error;
    location.reload();
    return new Promise<T>(() => undefined);
  }
}
