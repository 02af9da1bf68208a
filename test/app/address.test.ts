// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { ownRoute, takeLinkExtras } from '../../src/app/address';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { orderIntent } from '../../src/order/session/order-intent';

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

document.head.append(Object.assign(document.createElement('base'), { href: '/' }));

test.each([
  ['counts on a page from serve', true],
  ['is dropped on static hosting', false],
])('an early click %s', (_, isFromServe) => {
  const storage = createSafeStorage(() => undefined);
  history.replaceState(null, '', '/i/aB3?claim=1&lang=de');

  expect(takeLinkExtras(storage, isFromServe).wasClicked).toBe(isFromServe);
  expect(orderIntent(storage, 'aB3').read().wanted ?? false).toBe(isFromServe);
  expect(location.search).toBe('?lang=de');
});
