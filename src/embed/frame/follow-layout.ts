import type { Host } from './connect-host';

// Enough below a step's heading, or around a field, to show what it belongs to.
const CONTEXT_PX = 120;
// A notice with a button is sticky on a page of its own. In a frame that never scrolls, it must be revealed.
const NEEDS_ATTENTION = '[role=alert], .page-notices button';

interface Layout {
  measure: () => void;
  revealStep: () => void;
}

type Span = [top: number, bottom: number];

function spanOf(element: Element, margin: number): Span {
  const { top, bottom } = element.getBoundingClientRect();
  return [top + scrollY - margin, bottom + scrollY + margin];
}

function newAlert(records: MutationRecord[]): Element | undefined {
  return records
    .flatMap(({ type, target, addedNodes }) => (type === 'attributes' ? [target] : [...addedNodes]))
    .filter((node) => node instanceof Element)
    .map((node) => (node.matches(NEEDS_ATTENTION) ? node : node.querySelector(NEEDS_ATTENTION)))
    .map((found) => found?.closest('.page-notices > *') ?? found)
    .find((alert) => alert !== null);
}

/** An inline frame never scrolls, so the host must be told how tall it is and which part to show. */
export function followLayout(root: HTMLElement, { send, settings }: Host): Layout {
  let reportedHeight = 0;
  let pending: { alert?: Element; isNewStep?: boolean } | undefined;

  function measure(): void {
    const height = Math.ceil(root.getBoundingClientRect().height);
    // A placeholder between two steps must not make the host's page bounce.
    const isBetweenSteps = !root.querySelector('main:not([data-step=loading])');
    if (
      settings.get().modal ||
      height === reportedHeight ||
      (isBetweenSteps && height < (reportedHeight || innerHeight))
    )
      return;
    reportedHeight = height;
    send({ type: 'size', height });
  }

  function spanToReveal(): Span | undefined {
    if (pending?.alert?.isConnected) return spanOf(pending.alert, 0);
    // The browser scrolls the frame itself when the focus lands beyond the height that it had so far.
    const focused = root.querySelector('main :focus:not(h1)');
    if (focused && (pending?.isNewStep || scrollY > 0)) return spanOf(focused, CONTEXT_PX);
    const heading = root.querySelector('h1');
    return pending?.isNewStep && heading ? [0, spanOf(heading, CONTEXT_PX)[1]] : undefined;
  }

  function update(): void {
    const span = settings.get().modal ? undefined : spanToReveal();
    pending = undefined;
    measure();
    if (!span) return;
    const top = Math.max(span[0], 0);
    send({ type: 'reveal', top, height: Math.min(span[1], reportedHeight) - top });
  }

  /** Waits a task, so that the step has rendered and moved the focus. */
  function scheduleUpdate(): NonNullable<typeof pending> {
    if (!pending) setTimeout(update);
    pending ??= {};
    return pending;
  }

  new ResizeObserver(measure).observe(root);
  // Browsers pause a resize observer while its frame is out of sight.
  new MutationObserver((records) => {
    scheduleUpdate().alert ??= newAlert(records);
  }).observe(root, { childList: true, subtree: true, characterData: true, attributeFilter: ['role'] });

  return {
    measure,
    revealStep() {
      scheduleUpdate().isNewStep = true;
    },
  };
}
