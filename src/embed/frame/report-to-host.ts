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

  // Keys pressed in a frame never reach the dialog around it.
  addEventListener('keydown', (event) => {
    if (host.settings.get().modal && closesDialog(event)) host.send({ type: 'escape' });
  });

  return (event) => {
    if (event.type !== 'step') return host.send(event);
    if (step === undefined) {
      layout.measure();
      host.send({ type: 'ready' });
    }
    if (event.step !== step) host.send(event);
    step = event.step;
    if (step === 'loading') return;
    if (hasShownStep) layout.revealStep();
    hasShownStep = true;
  };
}
