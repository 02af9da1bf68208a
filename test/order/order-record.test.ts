// @vitest-environment jsdom
import { beforeEach, expect, test } from 'vitest';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { orderRecord, removeStaleOrderRecords } from '../../src/order/session/order-record';

const storage = createSafeStorage(() => localStorage);
const recordOf = (offer, account) => orderRecord(storage, offer, account, () => true);

beforeEach(() => localStorage.clear());

test('a record in format 1 opens whole', () => {
  const memory = {
    idempotencyKey: 'key',
    draftId: 'odr_1',
    showsNoValues: true,
    workspace: { selected: 'new', name: 'Bakery', allowSeller: true },
    view: 'review',
    answers: { any: ['thing'] },
    cancelled: true,
  };
  localStorage.setItem(
    'offer-wizard:order:aB3xK9pQ:user%7C1',
    JSON.stringify({ version: 1, expiresAt: 4e12, ...memory }),
  );
  expect(recordOf('aB3xK9pQ', 'user|1').read()).toMatchObject(memory);
});

test('a record belongs to one offer and one customer', () => {
  recordOf('aB3xK9pQ', 'user_1').update({ draftId: 'odr_1' });
  expect([recordOf('aB3xK9pQ', 'user_2').read(), recordOf('ab3xk9pq', 'user_1').read()]).toEqual([{}, {}]);
});

test('old and damaged records are removed; current ones, newer formats and other sites’ keys are not', () => {
  localStorage.setItem('offer-wizard:order:old:u', JSON.stringify({ version: 1, expiresAt: 1 }));
  localStorage.setItem('offer-wizard:order:damaged:u', '{');
  localStorage.setItem('offer-wizard:order:newer:u', JSON.stringify({ version: 2, expiresAt: 4e12 }));
  localStorage.setItem('theirs', '{');
  recordOf('current', 'u').update({});
  removeStaleOrderRecords(storage);
  expect(Object.keys(localStorage).sort()).toEqual([
    'offer-wizard:order:current:u',
    'offer-wizard:order:newer:u',
    'theirs',
  ]);
});
