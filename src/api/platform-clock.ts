/**
 * The platform's time, as an offset from the device's clock, which may be hours off.
 *
 * A reply's `Date` header gives it, but CORS hides that header unless the API exposes it. Failing that, every
 * `updated_at` is a time that the platform has already reached. The latest of those is exact just after a write, and
 * otherwise behind, so that nothing is treated as expired too soon.
 */
let offsetMs: number | undefined;
let isFromHeader = false;

/** Unix milliseconds. */
export const platformNow = (): number => Date.now() + (offsetMs ?? 0);

export const clockOffset = (): number | undefined => offsetMs;

export function syncClockToDateHeader(header: string | null): void {
  const time = Date.parse(header ?? '');
  if (Number.isNaN(time)) return;
  offsetMs = time - Date.now();
  isFromHeader = true;
}

export function advanceClockTo(timeMs: number): void {
  if (!isFromHeader) offsetMs = Math.max(offsetMs ?? Number.NEGATIVE_INFINITY, timeMs - Date.now());
}
