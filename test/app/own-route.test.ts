import { expect, test } from 'vitest';
import { ownRoute } from '../../src/app/own-route';

const BASE = 'https://shop.example/wizard/';

test('an offer route is rebuilt from its hash and language alone', () => {
  expect(ownRoute('/wizard/i/aB3xK9pQ).?utm_source=mail&lang=de', BASE)).toBe('/i/aB3xK9pQ?lang=de');
  expect(ownRoute('/wizard/i/aB3xK9pQ/../../../admin', BASE)).toBe('/i/aB3xK9pQ');
});

test.each([
  undefined,
  '',
  '//elsewhere.example/wizard/i/x',
  'https://elsewhere.example/wizard/i/x',
  '/i/aB3xK9pQ',
  '/wizard/auth/callback',
  'javascript:1',
])('%s is no return address', (returnTo) => expect(ownRoute(returnTo, BASE)).toBeUndefined());
