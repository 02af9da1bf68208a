import { PAID, WITH_FORM } from '../support/offers';
import { expect, test } from './support/fixtures';
import {
  expectStep,
  heading,
  orderWithoutForm,
  passWorkspace,
  pressMainButton,
  reachForm,
  setVisibility,
  siteName,
  startOrder,
} from './support/journey';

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

test('double clicks with lost replies make one workspace and one install', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
  for (const operation of ['orderDrafts.selectWorkspace', 'orderDrafts.submitConfigure'])
    await sandbox.addFault({ email, kind: 'lost-reply', operation, times: 2 });
  await startOrder(page, sandbox, offer, email);
  await expectStep(page, 'workspace');
  await page.getByRole('button', { name: 'Continue' }).dblclick();
  await siteName(page).fill('shop');
  await pressMainButton(page);
  await page.getByRole('button', { name: 'Confirm and continue' }).dblclick();
  await expectStep(page, 'done');
  const { drafts, workspaces, installs } = await sandbox.inspect(offer);
  expect([drafts.length, workspaces.length, installs.length]).toEqual([1, 1, 1]);
});

const FORM_CHUNK = /assets\/configure-flow.*\.js/;

test('a chunk that vanished in a new deployment is recovered from by a reload', async ({
  page,
  sandbox,
  email,
}) => {
  await page.route(FORM_CHUNK, (route) => route.fulfill({ status: 404 }));
  await startOrder(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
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
  await startOrder(page, sandbox, await sandbox.createOffer(WITH_FORM), email);
  await passWorkspace(page);
  await expect(heading(page)).toHaveText('This page ran into a problem');
});
