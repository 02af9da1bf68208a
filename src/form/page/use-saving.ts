import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { type SavedAnswers, saveAnswers } from '../model/saved-answers';
import type { FormStore } from '../store/create-form-store';

const SAVE_DELAY_MS = 250;

/** Saves soon after each edit, and at once when the page may be about to go. Gives a function that saves now. */
export function useSaving(store: FormStore, onSave?: (saved: SavedAnswers) => void): () => void {
  const latest = useRef(onSave);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useLayoutEffect(() => {
    latest.current = onSave;
  });

  const flush = useCallback(() => {
    store.typing.flush();
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    latest.current?.(saveAnswers(store.form, store.answers.get().edits));
  }, [store]);

  useEffect(() => {
    const unsubscribe = store.answers.subscribe(() => {
      timer.current ??= setTimeout(flush, SAVE_DELAY_MS);
    });
    // What was restored is saved again, which takes out a value that was stored before it counted as a secret.
    const { edits } = store.answers.get();
    if (edits) latest.current?.(saveAnswers(store.form, edits));
    window.addEventListener('pagehide', flush);
    document.addEventListener('visibilitychange', flush);
    return () => {
      flush();
      unsubscribe();
      window.removeEventListener('pagehide', flush);
      document.removeEventListener('visibilitychange', flush);
    };
  }, [store, flush]);
  return flush;
}
