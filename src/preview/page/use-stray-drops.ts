import { useEffectEvent, useLayoutEffect } from 'react';

/** Takes a file that is dropped where nothing else wants it. Left alone, the browser would open it instead. */
export function useStrayDrops(onFile: (file: File) => void): void {
  const take = useEffectEvent(onFile);
  // Before the first paint, so that no drop can come too early.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (file && event.type === 'drop') take(file);
    };
    addEventListener('dragover', handle, { signal: listening.signal });
    addEventListener('drop', handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
