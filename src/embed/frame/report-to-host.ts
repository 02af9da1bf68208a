import type { JourneyEvent, StepName } from '../../ui/journey-events';
import type { Host } from './connect-host';
import { followLayout } from './follow-layout';

/** Escape closes the dialog, unless the page has handled it or it clears a search box. */
function closesDialog({ key, defaultPrevented, isComposing, target }: KeyboardEvent): boolean {
  const clearsSearch = target instanceof HTMLInputElement && target.type === 'search' && target.value !== '';
  return key === 'Escape' && !defaultPrevented && !isComposing && !clearsSearch;
}

/** Returns a listener that sends the wizard's events to the host, with `ready` before the first step. */
export function reportToHost(root: HTMLElement, host: Host): (event: JourneyEvent) => void {
  const layout = followLayout(root, host);
  let step: StepName | undefined;
  let hasShownStep = false;
  let reference: string | undefined;
  const completedOrders = new Set<string | undefined>();

  // Keys pressed in a frame never reach the dialog around it.
  addEventListener('keydown', (event) => {
    if (host.settings.get().modal && closesDialog(event)) host.send({ type: 'escape' });
  });

  function reportStep(event: JourneyEvent & { type: 'step' }): void {
    if (step === undefined) {
      layout.measure();
      host.send({ type: 'ready' });
    }
    if (event.step !== step) host.send(event);
    step = event.step;
    if (step === 'loading') return;
    if (hasShownStep) layout.revealStep();
    hasShownStep = true;
  }

  return (event) => {
    if (event.type === 'step') reportStep(event);
    if (event.type === 'order') reference = event.reference;
    if (event.type === 'error') host.send({ ...event, reference });
    if (event.type === 'complete') {
      host.send({
        ...event,
        type: completedOrders.has(reference) ? 'completeUpdate' : 'complete',
        reference,
      });
      completedOrders.add(reference);
    }
  };
}
