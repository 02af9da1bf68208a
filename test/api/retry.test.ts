import { expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { parseRetryAfter, pollDelay, retryDelay, withRetries } from '../../src/api/retry';

test('Retry-After is read as seconds or as a date', () => {
  const now = Date.parse('2030-01-01T00:00:00Z');
  expect(parseRetryAfter('3', now)).toBe(3000);
  expect(parseRetryAfter('Tue, 01 Jan 2030 00:00:05 GMT', now)).toBe(5000);
  expect(parseRetryAfter('soon', now)).toBeUndefined();
});

test('a retry waits at least as long as asked, with jitter, and gives up on a very long wait', () => {
  const delays = Array.from({ length: 20 }, () => retryDelay(new ApiError(429, [], 2000), 1));
  expect(Math.min(...delays)).toBeGreaterThan(2000);
  expect(new Set(delays).size).toBeGreaterThan(1);
  expect(retryDelay(new ApiError(429, [], 3_600_000), 1)).toBeUndefined();
});

test('a failed poll waits as asked, but never more than a minute', () => {
  expect([5000, 3_600_000].map((ms) => pollDelay(new ApiError(429, [], ms)))).toEqual([5000, 60_000]);
});

test.each([
  ['network', 4],
  [429, 4],
  [503, 4],
  [403, 1],
  [409, 1],
  [422, 1],
] as const)('a failure of %s is tried %i times', async (status, times) => {
  const action = vi.fn().mockRejectedValue(new ApiError(status));
  await expect(withRetries(action, async () => {})).rejects.toMatchObject({ status });
  expect(action).toHaveBeenCalledTimes(times);
});
