import type { Host } from './connect-host';

// Enough below a step's heading to show that something follows it.
const BELOW_HEADING_PX = 160;

export interface Layout {
  measure: () => void;
  revealStep: () => void;
}

function newAlert(records: MutationRecord[]): Element | undefined {
  return records
    .flatMap(({ addedNodes }) => [...addedNodes])
    .filter((node) => node instanceof Element)
    .map((node) => (node.matches('[role=alert]') ? node : node.querySelector('[role=alert]')))
    .find((alert) => alert !== null);
}

/** An inline frame never scrolls, so the host must be told how tall it is and which part to show. */
export function followLayout(root: HTMLElement, { send, settings }: Host): Layout {
  let reported = 0;
  let isDue = false;
  let alert: Element | undefined;

  function measure(): void {
    const height = Math.ceil(root.getBoundingClientRect().height);
    // A placeholder between two steps must not make the host's page bounce.
    const isBetweenSteps = !root.querySelector('main:not([data-step=loading])');
    if (settings.get().modal || height === reported || (isBetweenSteps && height < reported)) return;
    reported = height;
    send({ type: 'size', height });
  }

  function reveal(top: number, bottom: number): void {
    if (settings.get().modal) return;
    measure();
    send({ type: 'reveal', top, height: Math.min(bottom, reported) - top });
  }

  function settle(): void {
    isDue = false;
    measure();
    const box = alert?.isConnected && alert.getBoundingClientRect();
    if (box) reveal(box.top + scrollY, box.bottom + scrollY);
    alert = undefined;
  }

  new ResizeObserver(measure).observe(root);
  // Browsers pause a resize observer while its frame is out of sight.
  new MutationObserver((records) => {
    alert ??= newAlert(records);
    if (!isDue) setTimeout(settle);
    isDue = true;
  }).observe(root, { childList: true, subtree: true, characterData: true });

  return {
    measure,
    revealStep() {
      const heading = root.querySelector('h1')?.getBoundingClientRect();
      reveal(0, (heading?.bottom ?? 0) + scrollY + BELOW_HEADING_PX);
    },
  };
}
