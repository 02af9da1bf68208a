import { useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import * as v from 'valibot';
import { useOrder } from '../order-context';

type FormView = 'configure' | 'review';

const EntrySchema = v.object({ draftId: v.string(), view: v.picklist(['configure', 'review']) });

interface FormViewState {
  view: FormView;
  setView: (view: FormView) => void;
  /** Call when the customer presses the main button. */
  noteSubmit: () => void;
}

/** Configure and review are one status to the platform. The history tells them apart, so Back leaves the review. */
export function useFormView(): FormViewState {
  const { services, draft } = useOrder();
  const { state, pathname, search } = useLocation();
  const navigate = useNavigate();
  const [remembered] = useState(() => services.record.read().view ?? 'configure');
  const customerAsked = useRef(false);
  const view = v.is(EntrySchema, state) && state.draftId === draft.id ? state.view : remembered;

  function setView(next: FormView): void {
    const go = (to: FormView, replace: boolean): unknown =>
      navigate({ pathname, search }, { replace, state: { draftId: draft.id, view: to } });
    // A form with no fields skips ahead by itself; an entry for that would trap the Back button.
    const addsEntry = next === 'review' && view === 'configure' && customerAsked.current;
    customerAsked.current = false;
    if (addsEntry) go('configure', true);
    go(next, !addsEntry);
  }

  useEffect(() => services.record.update({ view }), [services, view]);

  return {
    view,
    setView,
    noteSubmit: () => {
      customerAsked.current = true;
    },
  };
}
