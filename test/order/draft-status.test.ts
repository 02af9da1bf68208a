import { expect, test } from 'vitest';
import { STATUSES } from '../../src/order/session/draft-status';

test('polling backs off to a ceiling', () => {
  expect([0, 10_000, 30_000, 600_000].map((waited) => STATUSES.install.poll(waited))).toEqual([
    500, 2000, 6000, 10_000,
  ]);
});

test('polling stops at the end, but not while the platform is still tidying up', () => {
  expect((['done', 'terminated', 'cleaning_up'] as const).map((status) => STATUSES[status].poll(0))).toEqual([
    false,
    false,
    500,
  ]);
});
