import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { hasQuestions } from '../model/count-fields';
import type { FormStore } from '../store/create-form-store';
import type { ServerError } from '../validation/place-server-errors';

type View = 'configure' | 'review';

interface GateOptions {
  view: View;
  onViewChange: (view: View) => void;
  serverErrors: readonly ServerError[];
  save: () => void;
}

export interface ViewGate {
  /** `waiting` while answers that the customer did not just confirm are being checked. */
  showing: View | 'waiting';
  onContinue: () => void;
}

/** Lets only checked answers into the review, however the customer got there. */
export function useViewGate(store: FormStore, options: GateOptions): ViewGate {
  const { view, serverErrors } = options;
  const { answers, display } = store;
  const latest = useRef(options);
  useLayoutEffect(() => {
    latest.current = options;
  });
  const subscribe = useCallback(
    (listener: () => void) => {
      const ends = [answers.subscribe(listener), display.subscribe(listener)];
      return () => {
        for (const end of ends) end();
      };
    },
    [answers, display],
  );
  const approved = useSyncExternalStore(subscribe, () => display.get().approved === answers.get());
  const skipsForm = useSyncExternalStore(subscribe, () => {
    const { edits, root } = answers.get();
    return !edits && display.get().errors.length === 0 && !hasQuestions(root);
  });

  const lastErrors = useRef<readonly ServerError[]>([]);
  useEffect(() => {
    const previous = lastErrors.current;
    lastErrors.current = serverErrors;
    if (serverErrors.length === 0) return;
    if (serverErrors === previous) {
      // The store is new, because the refusal made the caller read the offer again.
      if (latest.current.view === 'configure') store.showServerErrors(serverErrors);
      return;
    }
    store.showServerErrors(serverErrors);
    latest.current.onViewChange('configure');
  }, [serverErrors, store]);

  const waiting = view === 'review' ? !approved : skipsForm && serverErrors.length === 0;
  const decide = useEffectEvent((passed: boolean) => {
    const next = passed ? 'review' : 'configure';
    if (next !== view) options.onViewChange(next);
  });
  useEffect(() => {
    if (!waiting) return;
    // With nothing to ask, the wait for the check belongs under the review's heading. Errors still lead back.
    if (latest.current.view === 'configure') latest.current.onViewChange('review');
    let current = true;
    void store.check(true).then((passed) => current && decide(passed));
    return () => {
      current = false;
    };
  }, [waiting, store]);

  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);
  const onContinue = useCallback(async () => {
    if (store.display.get().checking) return;
    latest.current.save();
    const passed = await store.check(false);
    if (!passed || !mounted.current) return;
    latest.current.save();
    latest.current.onViewChange('review');
  }, [store]);

  return { showing: waiting ? 'waiting' : view, onContinue };
}
