import { gzipSync } from 'node:zlib';
import { LANGUAGES } from '../support/languages';
import { inSeconds, PAID } from '../support/offers';
import { APP_SCRIPT, test } from './support/deployment';
import { expect } from './support/fixtures';
import { expectStep, press, signIn } from './support/journey';
import { seedSession } from './support/seed-session';

const SCRIPT_BUDGET = 138_000;
const FULL_OFFER = { ...PAID, tier: 'Team', notes: 'As agreed', expires_at: inSeconds(86_400) };

/** Opens the pre-rendered page with its scripts held back, and returns the function that lets them through. */
async function openWithoutScripts(page, url) {
  // A busy machine can make the first lookup slow enough to get the shell.
  await expect.poll(async () => (await fetch(url)).text()).toContain('<main');
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/assets/*.js', (route) => released.then(() => route.continue().catch(() => {})));
  await page.goto(url, { waitUntil: 'commit' });
  await expectStep(page, 'offer');
  return release;
}

/** The app rechecks the offer once it has taken over. */
const takeOver = (page) => page.waitForResponse(/offers:resolve/);

const layout = (page) =>
  page.locator('#root :is(header, main, footer, h1, p, li, button, img)').evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const { color, backgroundColor } = getComputedStyle(element);
      return [element.tagName, x, y, width, height, color, backgroundColor].join();
    }),
  );

for (const [device, viewport, locale] of [
  ['a phone', { width: 360, height: 740 }, 'en-US'],
  ['a desktop', { width: 1280, height: 800 }, 'de-CH'],
] as const) {
  test.describe(device, () => {
    test.use({ viewport, locale, timezoneId: 'Asia/Tokyo' });

    test('the page is complete before any script, and nothing moves when the app takes over', async ({
      page,
      sandbox,
      serve,
    }) => {
      const wizard = await serve({ brand: { name: 'Shop', accent: '#0a7d55', supportUrl: sandbox.url } });
      const offer = await sandbox.createOffer({ ...FULL_OFFER, image_url: `${sandbox.url}/favicon.svg` });
      const release = await openWithoutScripts(page, `${wizard.url}/i/${offer.short_hash}`);
      const button = page.locator('main button[type=submit]');
      await expect(button).toHaveCSS('background-color', 'rgb(10, 125, 85)');
      const element = await button.elementHandle();
      const before = await layout(page);

      await Promise.all([takeOver(page), release()]);
      expect(await layout(page)).toEqual(before);
      expect(await element.evaluate((node) => node.isConnected)).toBe(true);
    });
  });
}

test('a click made before any script leads to sign-in, and on into the order', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer();
  const release = await openWithoutScripts(page, offer.url);
  await press(page, 'Claim this offer');
  release();
  await signIn(page, sandbox, email);
  await expectStep(page, 'workspace');
  await expect(page).toHaveURL(offer.url);
});

test('clicks made while the app is loading show as busy, and do not restart its download', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer();
  await expect.poll(async () => (await fetch(offer.url)).text()).toContain('<main');
  const held = new Promise<any>((resolve) => page.route(APP_SCRIPT, resolve, { times: 1 }));
  const beforeApp = page.waitForResponse(/before-app/);
  await page.goto(offer.url, { waitUntil: 'commit' });
  await (await beforeApp).finished();
  await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }))');
  const button = await page.getByRole('button', { name: 'Claim this offer' }).elementHandle();
  await button.click();
  await button.click({ force: true });
  expect(await button.getAttribute('aria-disabled')).toBe('true');

  await (await held).continue();
  await signIn(page, sandbox, email);
  await expectStep(page, 'workspace');
  await expect(page).toHaveURL(offer.url);
});

test('a link that only claims to be a click starts no order', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer();
  await seedSession(page, await sandbox.token(email));
  await page.goto(`${offer.url}?claim=1&lang=en`);
  await page.waitForLoadState('networkidle');
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible();
  await expectStep(page, 'offer');
  await expect(page).toHaveURL(`${offer.url}?lang=en`);
  expect((await sandbox.inspect(offer)).drafts).toEqual([]);
});

for (const [moment, request] of [
  ['the offer is being resolved', /offers:resolve/],
  ['their orders are being looked up', /order_drafts\?/],
  ['nothing is left to load', undefined],
] as const) {
  test(`a signed-in customer keeps the same button, and it works while ${moment}`, async ({
    page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer({ max_uses: null });
    await seedSession(page, await sandbox.token(email));
    const release = await openWithoutScripts(page, offer.url);
    const button = await page.getByRole('button', { name: 'Claim this offer' }).elementHandle();
    const held = request
      ? new Promise<any>((resolve) => page.route(request, resolve, { times: 1 }))
      : page.waitForResponse(/order_drafts\?/).then(() => page.waitForLoadState('networkidle'));
    release();
    const route = await held;
    await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible();

    await button.click();
    await route?.continue();
    await expectStep(page, 'workspace');
    expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
  });
}

test('an early click keeps the claim token of the link', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer();
  const { url, draft } = await sandbox.call('POST', `/offers/${offer.short_hash}/anonymous-draft`);
  const release = await openWithoutScripts(page, url);
  await press(page, 'Claim this offer');
  release();
  await signIn(page, sandbox, email);
  await expectStep(page, 'workspace');
  expect((await sandbox.inspect(offer)).drafts.map(({ id }) => id)).toEqual([draft]);
});

test("the server's cached page never hides a change to the offer", async ({ page, sandbox }) => {
  const offer = await sandbox.createOffer();
  await page.goto(offer.url);
  await expectStep(page, 'offer');
  await sandbox.changeOffer(offer, { expires_at: inSeconds(-1) });
  await page.reload();
  await expect(page.getByRole('heading', { name: 'This offer has expired' })).toBeVisible();
});

for (const lang of LANGUAGES) {
  test(`the landing page loads at most ${SCRIPT_BUDGET / 1000} kB of gzipped script, in ${lang}`, async ({
    page,
    sandbox,
  }) => {
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    const offer = await sandbox.createOffer(FULL_OFFER);
    await Promise.all([takeOver(page), page.goto(`${offer.url}?lang=${lang}`, { waitUntil: 'networkidle' })]);
    const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    console.log(`The landing page in ${lang} loads ${bytes} bytes of gzipped script.`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET);
  });
}
