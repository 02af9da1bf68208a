// What the page does while the app's script is loading, or when that never arrives.
import { inSeconds } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { APP_SCRIPT, test } from './support/deployment';
import { expect } from './support/fixtures';
import { claim, expectStep, heading, press, pressMainButton, signIn } from './support/journey';

const mainButton = (page) => page.locator('main button[type=submit]');

/** Opens a link on static hosting, and lets the app's script through only once the offer has arrived. */
async function openAfterOffer(page, slowHost, link) {
  await page.addInitScript(`window.steps = new Set();
    new MutationObserver(() => {
      for (const main of document.querySelectorAll('main')) steps.add(main.dataset.step);
    }).observe(document, { childList: true, attributes: true, subtree: true })`);
  const resolved = page.waitForResponse(/offers:resolve/);
  await page.goto(link, { waitUntil: 'commit' });
  await (await resolved).finished();
  slowHost.release();
}

const stepsShown = (page) => page.evaluate('[...steps]');

test.describe('on static hosting', () => {
  for (const [lang, title, name] of [
    ['en', 'Install {lead} <i>& Co', undefined],
    ['de', '{lead} <i>& Co installieren', '<b>Shop</b>'],
  ]) {
    test(`the offer is requested before the app has loaded, and shown at once, in ${lang}`, async ({
      page,
      sandbox,
      slowHost,
    }) => {
      slowHost.config.brand = { name, accent: '#0a7d55' };
      const offer = await sandbox.createOffer({ product_name: '{lead} <i>& Co' });
      await openAfterOffer(page, slowHost, `${slowHost.linkTo(offer)}?lang=${lang}`);
      await expect(heading(page)).toHaveText(title);
      await expect(page.getByRole('banner')).toContainText('Test Seller');
      if (name) await expect(page.getByRole('banner')).toContainText(name);
      await expect(mainButton(page)).toHaveCSS('background-color', 'rgb(10, 125, 85)');
      expect(await stepsShown(page)).toEqual(['offer']);
    });
  }

  test('an offer that is slow to arrive gets a skeleton, not a blank page', async ({
    page,
    sandbox,
    slowHost,
  }) => {
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route(/offers:resolve/, (route) => released.then(() => route.continue()));
    slowHost.release();
    await page.goto(slowHost.linkTo(await sandbox.createOffer()));
    await expectStep(page, 'loading');
    release();
    await expectStep(page, 'offer');
  });

  test('a click leads to sign-in, and on into the order', async ({ page, sandbox, email, slowHost }) => {
    const discovery = new Promise<any>((resolve) => page.route(/well-known/, resolve, { times: 1 }));
    await openAfterOffer(page, slowHost, slowHost.linkTo(await sandbox.createOffer()));
    await pressMainButton(page);
    await expect(mainButton(page)).toHaveAttribute('aria-disabled', 'true');
    await (await discovery).continue();
    await signIn(page, sandbox, email);
    await expectStep(page, 'workspace');
  });

  test('an offer that has expired gets no button', async ({ page, sandbox, slowHost }) => {
    const offer = await sandbox.createOffer();
    await sandbox.changeOffer(offer, { expires_at: inSeconds(-1) });
    await openAfterOffer(page, slowHost, slowHost.linkTo(offer));
    await expect(heading(page)).toHaveText('This offer has expired');
    expect(await stepsShown(page)).not.toContain('offer');
  });
});

test('an app that cannot be fetched ends in a message, whose button tries again', async ({
  page,
  sandbox,
}) => {
  await page.route(APP_SCRIPT, (route) => route.fulfill({ status: 404 }));
  await page.goto(`${sandbox.url}/i/freeNote`, { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('This page could not start');
  await expectStep(page, 'unavailable');
  await expectAccessible(page);
  await page.unroute(APP_SCRIPT);
  await press(page, 'Reload the page');
  await expectStep(page, 'offer');
});

test('an app that throws as it starts ends in that message', async ({ page, sandbox, expectedErrors }) => {
  expectedErrors.push(/Broken/);
  await page.route(APP_SCRIPT, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new TypeError("Broken")' }),
  );
  await page.goto(`${sandbox.url}/i/freeNote?lang=de`, { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('Diese Seite konnte nicht starten');
});

test('a config that cannot be read ends in that message too', async ({ page, slowHost, expectedErrors }) => {
  expectedErrors.push(/config.json is unusable/);
  slowHost.config.apiBaseUrl = 'nowhere';
  slowHost.release();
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
  let wasMissing = false;
  await page.route(APP_SCRIPT, (route) => {
    if (wasMissing || !page.url().includes('/auth/callback')) return route.continue();
    wasMissing = true;
    return route.fulfill({ status: 404 });
  });
  await claim(page, sandbox, await sandbox.createOffer(), email);
  await expectStep(page, 'workspace');
  expect(wasMissing).toBe(true);
  expect(exchanges).toHaveLength(1);
});

test('on static hosting, a script that fails during the token request does not spend the code twice', async ({
  page,
  sandbox,
  email,
  slowHost,
  expectedErrors,
}) => {
  expectedErrors.push(/The app could not start/);
  slowHost.release();
  const exchanges = [];
  page.on('request', (request) => request.url().endsWith('/token') && exchanges.push(request));
  const exchanged = page.waitForResponse(/\/token$/);
  const prefetch = /assets\/prefetch-/;
  await page.route(prefetch, (route) =>
    page.url().includes('/auth/callback') ? route.fulfill({ status: 404 }) : route.continue(),
  );
  await claim(page, sandbox, { url: `${slowHost.linkTo(await sandbox.createOffer())}?lang=fr` }, email);
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
  await expectStep(page, 'unavailable');
  await exchanged;
  await page.waitForFunction(`sessionStorage.getItem('offer-wizard:session')`);
  await page.unroute(prefetch);
  await pressMainButton(page);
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
