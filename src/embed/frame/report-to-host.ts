import type { JourneyEvent, StepName } from '../../ui/journey-events';
import type { Host } from './connect-host';
import { followLayout } from './follow-layout';

/** Returns what passes the journey's events on. The first of them means that there is something to show. */
export function reportToHost(root: HTMLElement, host: Host): (event: JourneyEvent) => void {
  const layout = followLayout(root, host);
  let step: StepName | undefined;
  let hasShownStep = false;

  // Keys pressed in a frame never reach the dialog around it.
  addEventListener('keydown', ({ key, defaultPrevented, isComposing }) => {
    if (key === 'Escape' && !defaultPrevented && !isComposing && host.settings.get().modal)
      host.send({ type: 'escape' });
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
