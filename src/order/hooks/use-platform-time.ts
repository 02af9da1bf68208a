import { useEffect, useReducer } from 'react';
import type { Draft } from '../../api/draft';
import { advanceClockTo, clockOffset, platformNow } from '../../api/platform-clock';
import type { OrderRecord } from '../session/order-record';

/** The platform's time in Unix seconds, updated every second. */
export function usePlatformTime(): number {
  const [, tick] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, 1000);
    return () => clearInterval(timer);
  }, []);
  return platformNow() / 1000;
}

/** Sets the clock from a draft. The offset is stored, since after a reload the draft's last change may be long past. */
export function setClockFrom(draft: Draft, record: OrderRecord): void {
  if (draft.updated_at === 0) return;
  const stored = record.read().clockOffsetMs;
  if (stored !== undefined) advanceClockTo(Date.now() + stored);
  advanceClockTo(draft.updated_at * 1000);
  const clockOffsetMs = clockOffset() ?? 0;
  if (stored === undefined || Math.abs(clockOffsetMs - stored) > 5000) record.update({ clockOffsetMs });
}

/** All in Unix seconds. What had "expired" on arrival shows only that the device's clock has jumped. */
export function hasExpired(expiresAt: number | undefined, receivedAt: number, now: number): boolean {
  return expiresAt !== undefined && receivedAt < expiresAt && expiresAt <= now;
}
