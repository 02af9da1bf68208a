import type { Draft } from './platform';

const DEFAULT_STEP_MS = 700;

export function stepMs(draft: Draft): number {
  return draft.offer.terms.simulate?.step_ms ?? DEFAULT_STEP_MS;
}

/** Stands in for work that the platform does. `next` is dropped if the draft has moved on meanwhile. */
export function simulateWait(draft: Draft, next: () => void, ms: number = stepMs(draft)): void {
  const { status } = draft;
  if (ms === 0) next();
  else setTimeout(() => draft.status === status && next(), ms).unref();
}
