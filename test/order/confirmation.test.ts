import { expect, test } from 'vitest';
import { hasOtherValues } from '../../src/order/session/confirmation';

const offer: any = {
  field_values: {
    plan: { value: 'gold', locked: true },
    key: { value: null, locked: false, redacted: true },
  },
};

test.each([
  ['the same values in another order', { a: 1, b: [2] }, { b: [2], a: 1 }, 'refused', false],
  ['another value', { size: 'large' }, { size: 'small' }, 'refused', true],
  [
    'another value, although the write was accepted',
    { db: { port: 1 } },
    { db: { port: 2 } },
    'accepted',
    true,
  ],
  ['a number for text', { tag: '1' }, { tag: 1 }, 'unknown', true],
  ['a shorter list', { hosts: ['a', 'b'] }, { hosts: ['a'] }, 'accepted', true],
  ['an answer given only in the other window', {}, { debug: true }, 'refused', true],
  ['an answer given only in this window', { debug: false }, {}, 'unknown', true],
  ['a default that the platform added', {}, { debug: true }, 'accepted', false],
  ['a secret that the platform leaves out', { password: 'hunter2' }, {}, 'accepted', false],
  ['a secret that the platform masks', { password: 'hunter2' }, { password: '********' }, 'unknown', false],
  ['the other window’s secret, masked', { password: 'hunter2' }, { password: '********' }, 'refused', true],
  ['the seller’s locked and withheld values', {}, { plan: 'gold', key: 'x' }, 'refused', false],
  ['a replaced secret that the other window kept', { key: 'mine' }, {}, 'refused', true],
  ['no values, after a refusal', { a: 1 }, undefined, 'refused', true],
  ['no values, after a lost reply', { a: 1 }, undefined, 'unknown', false],
] as const)('the draft holds %s', (_, values, field_values, outcome, expected) => {
  expect(hasOtherValues({ field_values } as any, offer, { values, outcome })).toBe(expected);
});
