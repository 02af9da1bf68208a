import { afterEach, expect, it, vi } from 'vitest';
import { inspectWithTimeout } from '../../src/preview/inspect-with-timeout';

afterEach(() => vi.useRealTimers());

it.each([
  ['a quick run', 100, 100, { reply: 'all' }],
  ['a busy machine', 6000, 5000, { reply: 'all' }],
  ['a runaway pattern', Infinity, 100, { reply: 'partial' }],
  ['a runaway pattern on a busy machine', Infinity, 5000, { reply: 'partial' }],
  ['a hopeless schema', Infinity, Infinity, { failure: 'timeout' }],
])('%s', async (_name, allMs, partialMs, outcome) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const result = await inspectWithTimeout({ schema: {} }, async ({ skipSlowChecks }, limitMs) => {
    const needed = skipSlowChecks ? partialMs : allMs;
    vi.advanceTimersByTime(Math.min(needed, limitMs));
    return needed > limitMs ? { failure: 'timeout' } : { reply: skipSlowChecks ? 'partial' : 'all' };
  });
  expect(result).toEqual(outcome);
});
