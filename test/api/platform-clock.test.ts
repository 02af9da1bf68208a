import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const NOON = Date.parse('2030-01-01T12:00:00Z');
const HOUR = 3_600_000;
let clock;

beforeEach(async () => {
  vi.resetModules();
  clock = await import('../../src/api/platform-clock');
  vi.useFakeTimers({ now: NOON + 3 * HOUR });
});
afterEach(() => void vi.useRealTimers());

test('without a Date header, the latest change sets the clock, which then runs on', () => {
  clock.syncClockToDateHeader(null);
  clock.advanceClockTo(NOON);
  vi.advanceTimersByTime(HOUR);
  clock.advanceClockTo(NOON);
  expect(clock.platformNow()).toBe(NOON + HOUR);
});

test('a Date header sets the clock either way, and outranks the times in replies', () => {
  clock.advanceClockTo(NOON + HOUR);
  clock.syncClockToDateHeader(new Date(NOON).toUTCString());
  clock.advanceClockTo(NOON + 2 * HOUR);
  expect(clock.platformNow()).toBe(NOON);
});
