import { expect, test } from 'vitest';
import { parseClaim, withoutClaim } from '../../src/order/session/claim-link';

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

const OFFER = 'https://shop.example/i/aB3';
const TOKEN = 'eyJ.a-b_c.Zz9';
const CLAIM = `draft=odr_1&claim_token=${TOKEN}`;

test.each([
  ...[
    '.',
    ')',
    ').',
    ',',
    '>',
    '%3E',
    '%22',
    "'",
    '!',
    '…',
    '%20',
    '%20and',
    "'s",
    ').Thanks',
    '?utm_source=mail',
    '&utm_source=mail',
  ].map((end) => [`#${CLAIM}${end}`, '']),
  [`%23${CLAIM}`, ''],
  [`%23${CLAIM}.`, ''],
  [`%2523${CLAIM}`, ''],
  [`/%23${CLAIM}`, '/'],
  [`%23${CLAIM}?utm_source=mail`, '?utm_source=mail'],
  [`%23${CLAIM}?claim=1`, '?claim=1'],
  [`#${CLAIM}?claim=1`, ''],
  [encodeURIComponent(`#${CLAIM}`), ''],
  [encodeURIComponent(encodeURIComponent(`#${CLAIM}`)), ''],
  [`#${CLAIM.replace('&', '&amp;')}`, ''],
  [`#${CLAIM.replace('&', '&amp;amp;')}`, ''],
  [`#${CLAIM.replace('&', '&#38;')}`, ''],
  [`#${CLAIM.replace('&', '&#x26;')}`, ''],
  [`%23${CLAIM.replace('&', '&amp%3B')}`, ''],
  [`?lang=de#${CLAIM}`, '?lang=de'],
  [`?lang=de%23${CLAIM}&utm_source=mail`, '?lang=de&utm_source=mail'],
  [`?${CLAIM}&lang=de`, '?lang=de'],
  [`#claim_token=${TOKEN}&draft=odr_1.`, ''],
])('the link that ends in %s is read, and loses its token', (delivered, kept) => {
  const link = new URL(OFFER + delivered).href;
  expect(parseClaim(link)).toEqual({ draftId: 'odr_1', token: TOKEN, etag: undefined });
  expect(withoutClaim(link)).toBe(OFFER + kept);
});

test('an etag keeps its quotes, but not a full stop', () => {
  expect(parseClaim(`#${CLAIM}&amp;etag=W/%223%22.`)?.etag).toBe('W/"3"');
  expect(parseClaim(`#${CLAIM}&etag=3).`)?.etag).toBe('3');
});

test('a link without a claim is left alone', () => {
  expect(withoutClaim(`${OFFER}?draft=1#top`)).toBe(`${OFFER}?draft=1#top`);
});
