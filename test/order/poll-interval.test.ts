import { expect, test } from 'vitest';
import { pollInterval } from '../../src/order/session/poll-interval';

test('polling backs off to a ceiling', () => {
  expect([0, 10_000, 30_000, 600_000].map((waited) => pollInterval('install', waited))).toEqual([
    500, 2000, 6000, 10_000,
  ]);
});

test('polling stops at the end, but not while the platform is still tidying up', () => {
  expect((['done', 'terminated', 'cleaning_up'] as const).map((status) => pollInterval(status, 0))).toEqual([
    false,
    false,
    500,
  ]);
});
