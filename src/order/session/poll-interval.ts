import type { DraftStatus } from '../../api/draft';

const FASTEST_MS = 500;
const SLOWEST_MS = 10_000;
const WATCHING_MS = 30_000;

/** Quick while something has only just begun, then ever slower. */
export function backOff(waitedMs: number): number {
  return Math.min(SLOWEST_MS, Math.max(FASTEST_MS, waitedMs / 5));
}

/** How long until the draft is read again, or false when it will not change any more. */
export function pollInterval(status: DraftStatus, waitedMs: number): number | false {
  if (status === 'done' || status === 'terminated') return false;
  // Here the draft waits for the customer, and only an ending can come from elsewhere.
  if (status === 'workspace' || status === 'configure') return WATCHING_MS;
  // The customer may be in the checkout for minutes, and expects an answer as soon as they have paid.
  return status === 'payment' ? Math.min(backOff(waitedMs), 3000) : backOff(waitedMs);
}
