import { WITH_FORM } from '../support/offers';
import { test } from './support/deployment';
import { expect } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  press,
  pressMainButton,
  reachForm,
  setVisibility,
  siteName,
} from './support/journey';

const QUIET_MS = 400;

// Without a timeout, headless Chromium may not call back until something else wakes the page.
const untilIdle = (timeout) => new Promise((resolve) => requestIdleCallback(resolve, { timeout }));

/** A cross-origin call is behind a preflight unless it is as simple as a form. None is taken to be cached. */
function tripsFor(request, wizardUrl) {
  const { authorization, 'content-type': type } = request.headers();
  const isCrossOrigin = new URL(request.url()).origin !== new URL(wizardUrl).origin;
  return isCrossOrigin && (authorization || type?.includes('json')) ? 2 : 1;
}

/**
 * Counts the round trips in a row from `start` until `target` shows. The page's calls are held until it makes no
 * more, and then answered together: what is side by side counts once, and what waits for a reply counts again.
 */
async function countTrips(page, wizardUrl, start, target) {
  const loading = new Set();
  page.on('request', (request) => request.resourceType() !== 'fetch' && loading.add(request));
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => loading.delete(request));
  const held = [];
  const hold = (route) => (route.request().resourceType() === 'fetch' ? held.push(route) : route.fallback());
  await page.route('**/*', hold);
  await start();

  async function untilQuiet() {
    for (let seen = -1; seen !== held.length || loading.size > 0; ) {
      seen = held.length;
      await page.waitForTimeout(QUIET_MS);
      await page.evaluate(untilIdle, QUIET_MS).catch(() => {});
    }
  }

  let trips = 0;
  for (await untilQuiet(); !(await target.isVisible()); await untilQuiet()) {
    const round = held.splice(0);
    trips += Math.max(0, ...round.map((route) => tripsFor(route.request(), wizardUrl)));
    await Promise.all(round.map((route) => route.continue().then(() => route.request().response())));
  }
  await Promise.all(held.splice(0).map((route) => route.continue()));
  await page.unroute('**/*', hold);
  return trips;
}

/** Up to the press that ends sign-in. */
async function enterCode(page, sandbox, link, email) {
  await page.goto(link);
  await Promise.all([
    page.waitForURL(/sign-in/),
    page.waitForLoadState('networkidle').then(() => pressMainButton(page)),
  ]);
  await page.getByLabel('Email', { exact: true }).fill(email);
  await press(page, 'Send code');
  await page.getByLabel('Code', { exact: true }).waitFor();
  await page.getByLabel('Code', { exact: true }).fill(await sandbox.latestCode(email));
}

for (const { name, proxyApi, afterSignIn, oneCall } of [
  { name: 'cross-origin', proxyApi: false, afterSignIn: 5, oneCall: 2 },
  { name: 'with proxyApi', proxyApi: true, afterSignIn: 3, oneCall: 1 },
]) {
  test.describe(`round trips in a row, ${name}`, () => {
    let wizard;
    const linkTo = (offer) => new URL(`i/${offer.short_hash}`, wizard.url).href;
    const count = (page, start, target) => countTrips(page, wizard.url, start, target);

    test.beforeEach(async ({ serve }) => {
      wizard = await serve({ proxyApi });
    });

    test('from sign-in to the form, and from a reload to the form', async ({ page, sandbox, email }) => {
      const offer = await sandbox.createOffer({ ...WITH_FORM, simulate: { skip_workspace: true } });
      await enterCode(page, sandbox, linkTo(offer), email);
      expect(await count(page, () => press(page, 'Sign in'), siteName(page))).toBe(afterSignIn);
      await expect(page.locator('[name="/plan"]')).toHaveValue('seller-chosen-plan');

      expect(await count(page, () => page.reload(), siteName(page))).toBe(oneCall);
      await expect(page.locator('[name="/plan"]')).toHaveValue('seller-chosen-plan');
      expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
    });

    test('from sign-in to the workspace, and from there to the form', async ({ page, sandbox, email }) => {
      await enterCode(page, sandbox, linkTo(await sandbox.createOffer(WITH_FORM)), email);
      expect(await count(page, () => press(page, 'Sign in'), page.getByLabel('Workspace name'))).toBe(
        afterSignIn,
      );
      expect(await count(page, () => pressMainButton(page), siteName(page))).toBe(oneCall);
    });

    test('from the end of the install to the app’s address, with no poll', async ({
      page,
      sandbox,
      email,
    }) => {
      const offer = await sandbox.createOffer({ ...WITH_FORM, simulate: { manual_step: 'approval' } });
      await reachForm(page, sandbox, { url: linkTo(offer) }, email);
      await siteName(page).fill('shop');
      await Promise.all([page.waitForRequest(/:wait/), confirmForm(page)]);
      await expectStep(page, 'install');
      // A hidden tab does not poll, which leaves only the request that is already waiting.
      await setVisibility(page, 'hidden');
      await page.waitForTimeout(QUIET_MS);
      const finish = () => sandbox.changeDraft(offer, { resume: true });
      // The draft, then the install: a draft can be done while its app is still starting.
      expect(await count(page, finish, page.getByRole('link', { name: /^Open 127/ }))).toBe(2 * oneCall);
    });
  });
}
