import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { mergeSaved, saveAnswers } from '../model/saved-answers';
import type { FormStore } from '../store/create-form-store';

const SAVE_DELAY_MS = 250;

export interface SavingOptions {
  /** The last value passed to `onSave`, read back from storage. Not validated, and read once on mount. */
  saved?: unknown;
  /** What storage holds now, which another tab may have changed. */
  readSaved?: () => unknown;
  /** The unsent answers as versioned JSON, with no secret in it. */
  onSave?: (saved: unknown) => void;
}

/** Saves shortly after each edit, and at once when the page is hidden. Returns a function that flushes a pending save. */
export function useSaving(store: FormStore, options: SavingOptions): () => void {
  const latest = useRef(options);
  const lastSaved = useRef(options.saved);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useLayoutEffect(() => {
    latest.current = options;
  });

  const save = useCallback(() => {
    const { readSaved, onSave } = latest.current;
    const current = saveAnswers(store.form, store.answers.get().edits);
    onSave?.(mergeSaved(lastSaved.current, current, readSaved?.()));
    lastSaved.current = current;
  }, [store]);

  const flush = useCallback(() => {
    store.typing.flush();
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    save();
  }, [store, save]);

  useEffect(() => {
    const unsubscribe = store.answers.subscribe(() => {
      timer.current ??= setTimeout(flush, SAVE_DELAY_MS);
    });
    // Save restored answers again, to remove any value that was stored before it counted as a secret.
    if (store.answers.get().edits) save();
    window.addEventListener('pagehide', flush);
    document.addEventListener('visibilitychange', flush);
    return () => {
      flush();
      unsubscribe();
      window.removeEventListener('pagehide', flush);
      document.removeEventListener('visibilitychange', flush);
    };
  }, [store, save, flush]);
  return flush;
}
