import { useCallback, useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { hasQuestions } from '../model/count-fields';
import type { FormStore } from '../store/create-form-store';
import type { Answers } from '../store/form-state';
import type { ServerError } from '../validation/place-server-errors';

export type View = 'configure' | 'review';

export interface ViewOptions {
  /** Where the browser's history points. The review opens only if the answers pass their checks. */
  requestedView?: View;
  /** `byCustomer`: they pressed Continue, Back or Change. Otherwise the form moved by itself. */
  onViewChange?: (view: View, byCustomer: boolean) => void;
  /** A new list leads back to `configure`, with each entry at its field or in the summary. */
  serverErrors?: readonly ServerError[];
}

interface ViewState {
  view: View;
  /** The review is open, and its answers have yet to pass their checks. */
  isChecking: boolean;
  toReview: () => void;
  toForm: () => void;
}

/** The one place that decides between the form and the review. Only checked answers reach the review. */
export function useView(store: FormStore, options: ViewOptions, save: () => void): ViewState {
  const { requestedView = 'configure', serverErrors } = options;
  const { answers, display } = store;
  const [chosen, choose] = useState({ view: requestedView, byCustomer: false });
  const [checked, setChecked] = useState<Answers>();
  const isChecked = useSyncExternalStore(answers.subscribe, () => answers.get() === checked);
  const hasErrors = useSyncExternalStore(display.subscribe, () => display.get().errors.length > 0);
  const { edits, root } = answers.get();
  const asksNothing = !edits && !hasErrors && !serverErrors?.length && !hasQuestions(root);
  const view = asksNothing ? 'review' : chosen.view;
  const isChecking = view === 'review' && !isChecked;

  useEffect(() => choose({ view: requestedView, byCustomer: false }), [requestedView]);

  const report = useEffectEvent((next: View) => options.onViewChange?.(next, chosen.byCustomer));
  useEffect(() => report(view), [view]);

  useEffect(() => {
    if (!isChecking) return;
    let isCurrent = true;
    void store.checkRestored().then((passed) => {
      if (!isCurrent) return;
      setChecked(passed);
      if (!passed) choose({ view: 'configure', byCustomer: false });
    });
    return () => {
      isCurrent = false;
    };
  }, [isChecking, store]);

  // A refusal makes the caller read the offer again, so the same errors may have to be shown in a new store.
  const shownErrors = useRef<typeof serverErrors>(undefined);
  const isInForm = useEffectEvent(() => view === 'configure');
  useEffect(() => {
    if (!serverErrors?.length || (serverErrors === shownErrors.current && !isInForm())) return;
    shownErrors.current = serverErrors;
    store.showServerErrors(serverErrors);
    choose({ view: 'configure', byCustomer: false });
  }, [serverErrors, store]);

  const toReview = useCallback(async () => {
    if (store.display.get().checking) return;
    save();
    const passed = await store.check();
    if (!passed) return;
    save();
    // The review gets its history entry before it is painted, so that an instant reload still has a way back.
    flushSync(() => {
      setChecked(passed);
      choose({ view: 'review', byCustomer: true });
    });
  }, [store, save]);

  return { view, isChecking, toReview, toForm: () => choose({ view: 'configure', byCustomer: true }) };
}
