import { expect, test } from 'vitest';
import { parseClaim } from '../../src/order/session/order-intent';

test('a claim keeps base64 characters, escaped or not', () => {
  expect(parseClaim('#draft=odr_1&claim_token=a+b/c%3D=&etag=W%2F1')).toEqual({
    draftId: 'odr_1',
    token: 'a+b/c==',
    etag: 'W/1',
  });
});

test('half a claim is none', () => {
  expect([parseClaim('#draft=odr_1'), parseClaim('#claim_token=x'), parseClaim('')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
