import { useEffect, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import * as v from 'valibot';
import type { View, ViewOptions } from '../../form/configure-flow';
import { useOrder } from './use-order';

const EntrySchema = v.object({ draftId: v.string(), view: v.picklist(['configure', 'review']) });

/** Writes the form's view to the history, so that Back leaves the review, and to the record, for a later visit. */
export function useViewHistory(): Pick<ViewOptions, 'requestedView' | 'onViewChange'> {
  const { services, draft } = useOrder();
  const { state, pathname, search } = useLocation();
  const navigate = useNavigate();
  const [remembered] = useState(() => services.record.read().view ?? 'configure');
  const requestedView = v.is(EntrySchema, state) && state.draftId === draft.id ? state.view : remembered;

  function onViewChange(view: View, byCustomer: boolean): void {
    if (view === requestedView) return;
    const go = (to: View, replace: boolean): unknown =>
      navigate({ pathname, search }, { replace, state: { draftId: draft.id, view: to } });
    // A form with no fields skips ahead by itself; an entry for that would trap the Back button.
    const addsEntry = view === 'review' && byCustomer;
    if (addsEntry) go('configure', true);
    go(view, !addsEntry);
  }

  useEffect(() => services.record.update({ view: requestedView }), [services, requestedView]);
  return { requestedView, onViewChange };
}
