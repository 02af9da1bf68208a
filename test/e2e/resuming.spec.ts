import { WITH_FORM } from '../support/offers';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  orderWithoutForm,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  signIn,
  siteName,
  stored,
} from './support/journey';
import { seedSession } from './support/seed-session';

test('reload, Back, a second tab and a later visit all resume the same order', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email, claim);
  await siteName(page).fill('shop');
  await page.reload();
  await expect(siteName(page)).toHaveValue('shop');

  await pressMainButton(page);
  await expectStep(page, 'review');
  await page.reload();
  await expectStep(page, 'review');
  await page.goBack();
  await expect(siteName(page)).toHaveValue('shop');
  await page.goForward();
  await expectStep(page, 'review');

  const second = await context.newPage();
  await second.goto(offer.url);
  await expectStep(second, 'review');
  await expect(second.locator('main')).toContainText('shop');
  await pressMainButton(second);
  await expectStep(second, 'done');

  await pressMainButton(page);
  await expectStep(page, 'done');
  const { drafts, installs } = await sandbox.inspect(offer);
  expect([drafts.length, installs.length]).toEqual([1, 1]);
});

test('a tab that was left idle does not overwrite newer answers', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email, claim);
  await siteName(page).fill('older');
  await expect.poll(() => stored(page, 'localStorage')).toContain('older');
  const second = await context.newPage();
  await second.goto(offer.url);
  await siteName(second).fill('newer');
  await expect.poll(() => stored(second, 'localStorage')).toContain('newer');
  await page.reload();
  await expect(siteName(page)).toHaveValue('newer');
});

test('an edit in a stale tab keeps the other tab’s answers', async ({ page, context, sandbox, email }) => {
  const offer = await sandbox.createOffer({ input_schema: WITH_FORM.input_schema });
  await reachForm(page, sandbox, offer, email, claim);
  const second = await context.newPage();
  await second.goto(offer.url);
  await siteName(second).fill('newer');
  await expect.poll(() => stored(second, 'localStorage')).toContain('newer');
  const plan = page.getByRole('textbox', { name: /^Plan/ });
  await plan.fill('stale');
  await page.reload();
  await expect(siteName(page)).toHaveValue('newer');
  await expect(plan).toHaveValue('stale');
});

test('a secret is never stored, and is named as needing to be typed again', async ({
  page,
  sandbox,
  email,
}) => {
  await reachForm(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await siteName(page).fill('shop');
  await page.locator('[name="/adminPassword"]').fill('hunter2-hunter2');
  await pressMainButton(page);
  await expectStep(page, 'review');
  expect(
    (await stored(page, 'localStorage')) + (await stored(page, 'sessionStorage')) + (await page.content()),
  ).not.toContain('hunter2');
  await page.reload();
  await expectStep(page, 'configure');
  await expect(page.locator('main')).toContainText(/again.*Admin password/i);
  await expect(siteName(page)).toHaveValue('shop');
});

test('the buyer of a single-use offer sees their install again, on any device', async ({
  page,
  context,
  browser,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ max_uses: 1 });
  await orderWithoutForm(page, sandbox, offer, email, claim);
  await expectStep(page, 'done');
  await page.close();
  const later = await context.newPage();
  await later.goto(offer.url);
  await expectStep(later, 'done');
  await expect(later.getByRole('button', { name: 'Install another copy' })).toBeHidden();

  const elsewhere = await browser.newPage();
  await elsewhere.goto(offer.url);
  await press(elsewhere, 'Sign in to find your order');
  await signIn(elsewhere, sandbox, email);
  await expectStep(elsewhere, 'done');
  await elsewhere.close();
});

test('two tabs that claim at once share one order', async ({ page, context, sandbox, email }) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const slow = await context.newPage();
  for (const tab of [page, slow]) {
    await seedSession(tab, await sandbox.token(email));
    await Promise.all([tab.waitForResponse(/order_drafts\?/), tab.goto(offer.url)]);
    await expectStep(tab, 'offer');
  }
  const held = new Promise<any>((resolve) =>
    slow.route(/order_drafts\?/, async (route) => resolve({ route, response: await route.fetch() }), {
      times: 1,
    }),
  );
  await pressMainButton(slow);
  const { route, response } = await held;
  await pressMainButton(page);
  await expectStep(page, 'workspace');
  await route.fulfill({ response });
  await expectStep(slow, 'workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
});

test('when the provider has forgotten the customer, one sign-in resumes the order', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email, claim);
  await siteName(page).fill('shop');
  await expect.poll(() => stored(page, 'localStorage')).toContain('shop');
  await context.clearCookies();
  const later = await context.newPage();
  await later.route(/\/order_drafts\?/, (route) => route.fulfill({ status: 403, json: {} }));
  await Promise.all([later.waitForRequest(/error=login_required/), later.goto(offer.url)]);
  await press(later, 'Continue your order');
  await signIn(later, sandbox, email);
  await expect(siteName(later)).toHaveValue('shop');
});

for (const [trouble, script] of Object.entries({
  blocked: `for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { get() { throw new DOMException('Denied', 'SecurityError'); } });`,
  full: `Storage.prototype.setItem = () => { throw new DOMException('Full', 'QuotaExceededError'); };`,
})) {
  test(`the journey works with storage ${trouble}`, async ({ page, context, sandbox, email }) => {
    await context.addInitScript(script);
    await page.goto((await sandbox.createOffer(WITH_FORM)).url);
    const [popup] = await Promise.all([page.waitForEvent('popup'), pressMainButton(page)]);
    await signIn(popup, sandbox, email);
    await passWorkspace(page);
    await siteName(page).fill('shop');
    await confirmForm(page);
    await expectStep(page, 'done');
  });
}
