import type { JourneyEvent, StepName } from '../../ui/journey-events';
import type { Host } from './connect-host';
import { followLayout } from './follow-layout';

/** An Escape that nothing in the page has a use for. In a search box it clears the text first. */
function isSpareEscape({ key, defaultPrevented, isComposing, target }: KeyboardEvent): boolean {
  const clearsSearch = target instanceof HTMLInputElement && target.type === 'search' && target.value !== '';
  return key === 'Escape' && !defaultPrevented && !isComposing && !clearsSearch;
}

/** Returns what passes the journey's events on. The first of them means that there is something to show. */
export function reportToHost(root: HTMLElement, host: Host): (event: JourneyEvent) => void {
  const layout = followLayout(root, host);
  let step: StepName | undefined;
  let hasShownStep = false;

  // Keys pressed in a frame never reach the dialog around it.
  addEventListener('keydown', (event) => {
    if (host.settings.get().modal && isSpareEscape(event)) host.send({ type: 'escape' });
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
