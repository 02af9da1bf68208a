import { expect, test } from 'vitest';
import { offerTerms, wasPaid } from '../../src/api/offer-terms';

const withPolicy = (policy): any => ({ approved_policy_snapshot: policy });
const [UNKNOWN, FREE, PAID] = [undefined, { checkout_required: false }, { checkout_required: true }].map(
  withPolicy,
);
const delivered = (authorization_kind, rest = {}) => ({ delivery: { authorization_kind }, ...rest });

test('an offer is free only if it says so', () => {
  const offers = [UNKNOWN, withPolicy({}), PAID, FREE, { commercial_mode: 'non_billable_test' }];
  expect(offers.map((offer) => offerTerms(offer).isFree)).toEqual([false, false, false, true, true]);
});

test.each([
  ['an order', { order: {} }, UNKNOWN, true],
  ['a paid delivery', delivered('paid_order', { payment_completed: true }), UNKNOWN, true],
  ['a completed checkout', { payment_completed: true, current_checkout_session: {} }, UNKNOWN, true],
  ['an open checkout', { payment_completed: false, current_checkout_session: {} }, PAID, false],
  ['a test order', delivered('non_billable_test_order', { order: {}, payment_completed: true }), PAID, false],
  ['a delivery with no payment', delivered('paid_order', { payment_completed: false }), UNKNOWN, false],
  ['a payment that a free offer skipped', delivered('paid_order', { payment_completed: true }), FREE, false],
])('whether a draft with %s was paid', (_, draft: any, offer, expected) => {
  expect(wasPaid(draft, offer)).toBe(expected);
});
