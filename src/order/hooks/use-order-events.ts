import { useContext, useEffect, useLayoutEffect, useRef } from 'react';
import { type Draft, orderReference } from '../../api/draft';
import { JourneyEvents } from '../../ui/journey-events';
import { type Delivery, isReady } from './use-delivery';

/** Names the order that later events are about. A layout effect runs before the steps' own effects. */
export function useOrderEvent(draft: Draft): void {
  const emit = useContext(JourneyEvents);
  const reference = orderReference(draft);
  useLayoutEffect(() => {
    emit({ type: 'order', reference });
    return () => emit({ type: 'order', reference: undefined });
  }, [emit, reference]);
}

/** Reports the install, and again when it turns ready or is ready at other addresses. */
export function useCompleteEvent(delivery: Delivery): void {
  const emit = useContext(JourneyEvents);
  const reported = useRef<string>(undefined);
  useEffect(() => {
    const { installId, state } = delivery;
    if (state !== 'running' && state !== 'starting') return;
    const urls = delivery.urls.flatMap(({ url }) => url ?? []);
    const ready = isReady(delivery);
    const report = [installId, urls, ready].join();
    if (reported.current && (!ready || reported.current === report)) return;
    reported.current = report;
    emit({ type: 'complete', installId, urls, ready });
  }, [emit, delivery]);
}
