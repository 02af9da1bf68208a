import { useCallback, useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { hasQuestions } from '../model/count-fields';
import type { FormStore } from '../store/create-form-store';
import type { Answers } from '../store/form-state';
import type { ServerError } from '../validation/place-server-errors';

export type View = 'configure' | 'review';

export interface ViewOptions {
  /** The view in the browser's history. The review opens only if the answers are valid. */
  requestedView?: View;
  /** `byCustomer`: they pressed Continue, Back or Change. Otherwise the form changed the view itself. */
  onViewChange?: (view: View, byCustomer: boolean) => void;
  /** A new list switches back to `configure`, with each entry at its field or in the summary. */
  serverErrors?: readonly ServerError[];
}

interface ViewState {
  view: View;
  /** The review was requested, and its answers are still being validated. */
  isValidating: boolean;
  toReview: () => void;
  toForm: () => void;
}

/** The one place that decides between the form and the review. Only valid answers reach the review. */
export function useView(store: FormStore, options: ViewOptions, save: () => void): ViewState {
  const { requestedView = 'configure', serverErrors } = options;
  const { answers, display } = store;
  const [chosen, setChosen] = useState({ view: requestedView, byCustomer: false });
  const [validated, setValidated] = useState<Answers>();
  const isValidated = useSyncExternalStore(answers.subscribe, () => answers.get() === validated);
  const hasErrors = useSyncExternalStore(display.subscribe, () => display.get().errors.length > 0);
  const { edits, root } = answers.get();
  const skipsForm = !edits && !hasErrors && !serverErrors?.length && !hasQuestions(root);
  const view = skipsForm ? 'review' : chosen.view;
  const isValidating = view === 'review' && !isValidated;

  useEffect(() => setChosen({ view: requestedView, byCustomer: false }), [requestedView]);

  const report = useEffectEvent((next: View) => options.onViewChange?.(next, chosen.byCustomer));
  useEffect(() => report(view), [view]);

  useEffect(() => {
    if (!isValidating) return;
    let isCurrent = true;
    void store.validateRestored().then((valid) => {
      if (!isCurrent) return;
      setValidated(valid);
      if (!valid) setChosen({ view: 'configure', byCustomer: false });
    });
    return () => {
      isCurrent = false;
    };
  }, [isValidating, store]);

  // After a rejected submit the caller refetches the offer, so the same errors may have to be shown in a new store.
  const shownErrors = useRef<typeof serverErrors>(undefined);
  const isInForm = useEffectEvent(() => view === 'configure');
  useEffect(() => {
    if (!serverErrors?.length || (serverErrors === shownErrors.current && !isInForm())) return;
    shownErrors.current = serverErrors;
    store.showServerErrors(serverErrors);
    setChosen({ view: 'configure', byCustomer: false });
  }, [serverErrors, store]);

  const toReview = useCallback(async () => {
    if (store.display.get().validating) return;
    save();
    const valid = await store.validate();
    if (!valid) return;
    save();
    // Push the review's history entry before it is painted, so that Back works even after an immediate reload.
    flushSync(() => {
      setValidated(valid);
      setChosen({ view: 'review', byCustomer: true });
    });
  }, [store, save]);

  return { view, isValidating, toReview, toForm: () => setChosen({ view: 'configure', byCustomer: true }) };
}
