// What the entry script does while the app's script is on its way, or when that never comes.
import { inSeconds } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { APP_SCRIPT, test } from './support/deployment';
import { expect } from './support/fixtures';
import { claim, expectStep, heading, press, pressMainButton, signIn } from './support/journey';

const mainButton = (page) => page.locator('main button[type=submit]');
/** Only the app fills in the summary. */
const summary = (page) => page.getByText('Test Seller');

async function openPainted(page, link) {
  await page.goto(link, { waitUntil: 'commit' });
  await expectStep(page, 'offer');
  await expect(summary(page)).toHaveCount(0);
}

test.describe('on static hosting, before the app has loaded', () => {
  for (const [lang, name] of [
    ['en', undefined],
    ['de', '<b>Shop</b>'],
  ]) {
    test(`the offer reads as it will afterwards, in ${lang}`, async ({ page, sandbox, slowHost }) => {
      slowHost.config.brand = { name, accent: '#0a7d55' };
      const offer = await sandbox.createOffer({ product_name: '{lead} <i>& Co' });
      await openPainted(page, `${slowHost.linkTo(offer)}?lang=${lang}`);
      await expect(heading(page)).toContainText('{lead} <i>& Co');
      await expect(mainButton(page)).toHaveCSS('background-color', 'rgb(10, 125, 85)');
      const read = () => page.locator('main, .page-brand').allInnerTexts();
      const before = await read();
      await mainButton(page).focus();

      slowHost.release();
      await expect(summary(page)).toBeVisible();
      expect(await read()).toEqual(before);
      await expect(mainButton(page)).toBeFocused();
    });
  }

  test('a click leads to sign-in, and on into the order', async ({ page, sandbox, email, slowHost }) => {
    const offer = await sandbox.createOffer();
    const discovery = new Promise<any>((resolve) => page.route(/well-known/, resolve, { times: 1 }));
    await openPainted(page, slowHost.linkTo(offer));
    await pressMainButton(page);
    await expect(mainButton(page)).toHaveAttribute('aria-disabled', 'true');
    await (await discovery).continue();
    await page.waitForURL(/sandbox\/sign-in/);
    slowHost.release();
    await signIn(page, sandbox, email);
    await expectStep(page, 'workspace');
  });

  test('a press that the app’s arrival interrupts still counts', async ({ page, sandbox, slowHost }) => {
    await openPainted(page, slowHost.linkTo(await sandbox.createOffer()));
    await mainButton(page).hover();
    await page.mouse.down();
    slowHost.release();
    await page.waitForLoadState('networkidle');
    await page.mouse.up();
    await page.waitForURL(/sandbox\/sign-in/);
  });

  test('an offer that has expired gets no button', async ({ page, sandbox, slowHost }) => {
    const offer = await sandbox.createOffer();
    await sandbox.changeOffer(offer, { expires_at: inSeconds(-1) });
    await page.addInitScript(`new MutationObserver(() => {
      window.wasOffered ||= Boolean(document.querySelector('[data-step=offer]'));
    }).observe(document, { childList: true, subtree: true })`);
    const resolved = page.waitForResponse(/offers:resolve/);
    await page.goto(slowHost.linkTo(offer), { waitUntil: 'commit' });
    await resolved;
    slowHost.release();
    await expect(heading(page)).toHaveText('This offer has expired');
    expect(await page.evaluate('window.wasOffered')).toBe(false);
  });
});

test('an app that cannot be fetched ends in a message, whose button tries again', async ({
  page,
  sandbox,
  expectedErrors,
}) => {
  expectedErrors.push(/dynamically imported module/);
  await page.route(APP_SCRIPT, (route) => route.fulfill({ status: 404 }));
  await page.goto(`${sandbox.url}/i/freeNote`, { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('This page could not start');
  await expectStep(page, 'unavailable');
  await expectAccessible(page);
  await page.unroute(APP_SCRIPT);
  await press(page, 'Reload the page');
  await expectStep(page, 'offer');
});

test('a config that cannot be read ends in that message too', async ({ page, slowHost, expectedErrors }) => {
  expectedErrors.push(/config.json is unusable/);
  slowHost.config.apiBaseUrl = 'nowhere';
  await page.goto(slowHost.linkTo({ short_hash: 'freeNote' }), { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('This page could not start');
});

test('a deployment during sign-in costs a reload, and the code is used once', async ({
  page,
  sandbox,
  email,
}) => {
  const exchanges = [];
  page.on('request', (request) => request.url().endsWith('/token') && exchanges.push(request));
  await page.route(APP_SCRIPT, (route) =>
    page.url().includes('/auth/callback') ? route.fulfill({ status: 404 }) : route.continue(),
  );
  await claim(page, sandbox, await sandbox.createOffer(), email);
  await expectStep(page, 'workspace');
  expect(exchanges).toHaveLength(1);
});

test('a customer whom the provider knows comes back without a request for the page', async ({
  page,
  sandbox,
  email,
}) => {
  await claim(page, sandbox, await sandbox.createOffer(), email);
  await expectStep(page, 'workspace');
  const [{ name, transferSize }] = await page.evaluate<any>(
    `performance.getEntriesByType('navigation').map((entry) => entry.toJSON())`,
  );
  expect([name, transferSize]).toEqual([expect.stringContaining('/auth/callback?code='), 0]);
});
