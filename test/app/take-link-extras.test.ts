// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { takeLinkExtras } from '../../src/app/take-link-extras';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { orderIntent } from '../../src/order/session/order-intent';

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
