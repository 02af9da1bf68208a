import { PAID, WITH_FORM } from '../support/offers';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  heading,
  orderWithoutForm,
  passWorkspace,
  pressMainButton,
  reachForm,
  returnToTab,
  setVisibility,
  siteName,
} from './support/journey';

const WRITES = ['orderDrafts.create', 'orderDrafts.selectWorkspace', 'orderDrafts.submitConfigure'];
const DRAFT = /\/order_drafts\/[^/:]+$/;

for (const kind of ['delay', '429', '5xx', 'lost-reply', 'stale-etag']) {
  test(`with "${kind}" on every write, double clicks make one draft, workspace and install`, async ({
    page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
    for (const operation of WRITES) await sandbox.addFault({ email, kind, operation, times: 2, ms: 700 });
    await claim(page, sandbox, offer, email);
    await expectStep(page, 'workspace');
    await page.getByRole('button', { name: 'Continue' }).dblclick();
    await siteName(page).fill('shop');
    await pressMainButton(page);
    await page.getByRole('button', { name: 'Confirm and continue' }).dblclick();
    await expectStep(page, 'done');
    const { drafts, workspaces, installs } = await sandbox.inspect(offer);
    expect([drafts.length, workspaces.length, installs.length]).toEqual([1, 1, 1]);
  });
}

test('a slow, older reply does not move the wizard backwards', async ({ page, sandbox, email }) => {
  await claim(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await expectStep(page, 'workspace');
  const held = new Promise<any>((resolve) =>
    page.route(DRAFT, async (route) => resolve({ route, response: await route.fetch() }), { times: 1 }),
  );
  await returnToTab(page);
  const { route, response } = await held;
  await pressMainButton(page);
  await siteName(page).fill('shop');
  const steps = await page.evaluateHandle(() => {
    const seen = new Set();
    new MutationObserver(() => seen.add(document.querySelector('main').dataset.step)).observe(document.body, {
      subtree: true,
      childList: true,
    });
    return seen;
  });
  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request === route.request()),
    route.fulfill({ response }),
  ]);
  await confirmForm(page);
  await expectStep(page, 'done');
  expect(await steps.evaluate((seen) => [...seen])).not.toContain('workspace');
});

test('an outage that outlasts the retries keeps the review and can be tried again', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer();
  await sandbox.addFault({ email, kind: '5xx', operation: 'orderDrafts.submitConfigure', times: 4 });
  await orderWithoutForm(page, sandbox, offer, email);
  await expect(page.getByRole('alert')).toContainText('it is safe to try again');
  await pressMainButton(page);
  await expectStep(page, 'done');
});

test('offline shows a notice, and the write goes through on its own afterwards', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  await reachForm(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await siteName(page).fill('shop');
  await pressMainButton(page);
  await expectStep(page, 'review');
  await context.setOffline(true);
  await expect(page.getByText('You are offline')).toBeVisible();
  await Promise.all([page.waitForEvent('requestfailed'), pressMainButton(page)]);
  await context.setOffline(false);
  await expectStep(page, 'done');
  await expect(page.getByText('You are offline')).toBeHidden();
});

test('polling rests in a hidden tab, refreshes on return and stops at the end', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(PAID);
  await page.clock.install();
  await orderWithoutForm(page, sandbox, offer, email);
  await expect(page.getByText('“My workspace”')).toBeVisible();
  await page.evaluate(() => {
    const original = fetch;
    (window as any).requests = 0;
    window.fetch = (...request) => {
      (window as any).requests++;
      return original(...request);
    };
  });
  const requestsInTwoMinutes = async () => {
    await page.evaluate('requests = 0');
    await page.clock.runFor(120_000);
    return page.evaluate('requests');
  };
  expect(await requestsInTwoMinutes()).toBeGreaterThan(0);
  await setVisibility(page, 'hidden');
  await requestsInTwoMinutes();
  expect(await requestsInTwoMinutes()).toBe(0);

  await sandbox.changeDraft(offer, { terminate: 'timeout' });
  await setVisibility(page, 'visible');
  await expect(page.getByRole('button', { name: 'Start again' })).toBeVisible();
  expect(await requestsInTwoMinutes()).toBe(0);
});

test('a 422 appears at its field, or in the summary when it names none', async ({ page, sandbox, email }) => {
  await reachForm(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await siteName(page).fill('shop');
  const refuse = (errors) =>
    page.route(/:submitConfiguration/, (route) => route.fulfill({ status: 422, json: { errors } }), {
      times: 1,
    });

  await refuse([{ code: 1, message: 'That name is taken', path: ['body', 'field_values', 'site'] }]);
  await confirmForm(page);
  await expect(siteName(page)).toHaveAttribute('aria-invalid', 'true');
  await expect(siteName(page)).toHaveAccessibleDescription(/That name is taken/);

  await siteName(page).fill('shop-2');
  await refuse([{ code: 1, message: 'The region is full' }]);
  await confirmForm(page);
  await expect(page.locator('main')).toContainText('The region is full');

  await refuse([]);
  await confirmForm(page);
  await expect(page.locator('main')).toContainText('did not accept this');
  await expect(siteName(page)).toHaveValue('shop-2');
});

const FORM_CHUNK = /assets\/configure-flow.*\.js/;

test('a chunk that vanished in a new deployment is recovered from by a reload', async ({
  page,
  sandbox,
  email,
}) => {
  await page.route(FORM_CHUNK, (route) => route.fulfill({ status: 404 }));
  await claim(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await expectStep(page, 'workspace');
  await page.route(page.url(), async (route) => {
    await page.unroute(FORM_CHUNK);
    await route.continue();
  });
  await pressMainButton(page);
  await expect(siteName(page)).toBeVisible();
});

test('a chunk that stays away ends in a message, not in a loop', async ({
  page,
  sandbox,
  email,
  expectedErrors,
}) => {
  expectedErrors.push(/dynamically imported module/);
  await page.route(FORM_CHUNK, (route) => route.fulfill({ status: 404 }));
  await claim(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await passWorkspace(page);
  await expect(heading(page)).toHaveText('This page ran into a problem');
});
