import { inSeconds, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  heading,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  siteName,
  stored,
} from './support/journey';

test('cancelling asks first, and starting again carries the answers over', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('shop');
  await press(page, 'Cancel order');
  await expect(page.getByRole('button', { name: 'Keep my order' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Cancel order' })).toBeFocused();
  await press(page, 'Cancel order');
  await press(page, 'Yes, cancel the order');
  await expect(heading(page)).toHaveText('You cancelled this order');
  await page.reload();
  await expect(heading(page)).toHaveText('You cancelled this order');

  await page.getByRole('button', { name: 'Start again' }).dblclick();
  await passWorkspace(page);
  await expect(siteName(page)).toHaveValue('shop');
  expect((await sandbox.inspect(offer)).drafts.map(({ status }) => status)).toEqual([
    'terminated',
    'configure',
  ]);
});

test('a cancellation holds although the platform has moved on meanwhile', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ simulate: { self_hosted: true } });
  await claim(page, sandbox, offer, email);
  await passWorkspace(page);
  await expectStep(page, 'worker');
  await page.route(
    /:cancel$/,
    (route) => sandbox.changeDraft(offer, { join: true }).then(() => route.continue()),
    { times: 1 },
  );
  await press(page, 'Cancel order');
  await press(page, 'Yes, cancel the order');
  await expect(heading(page)).toHaveText('You cancelled this order');
});

for (const [reason, title] of Object.entries({
  timeout: 'This order ran out of time',
  revoked: 'This order was cancelled',
  offer_expired: 'The offer expired',
  cluster_allocation_failed: 'We could not prepare a place for your app',
  quota_exceeded: 'This workspace has reached its limit',
})) {
  test(`an order that ends with ${reason} says why`, async ({ page, sandbox, email }) => {
    const offer = await sandbox.createOffer();
    await claim(page, sandbox, offer, email);
    await expectStep(page, 'workspace');
    await sandbox.changeDraft(offer, { terminate: reason });
    await pressMainButton(page);
    await expect(heading(page)).toHaveText(title);
    await expectStep(page, 'ended');
    await expectAccessible(page);
  });
}

test('a failed install shows the step, the reason and support, and keeps the answers for another go', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...WITH_FORM, simulate: { fail: 'install_failed' } });
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('shop');
  await page.locator('[name="/adminPassword"]').fill('hunter2-hunter2');
  await confirmForm(page);
  await expect(heading(page)).toHaveText('The install failed');
  await expect(page.getByRole('term')).toContainText(['Failed step', 'Reason']);
  await expect(page.locator('main').getByRole('link', { name: /Contact support/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Start again');
  await passWorkspace(page);
  await expect(siteName(page)).toHaveValue('shop');
  await expect(page.locator('main')).toContainText(/again.*Admin password/i);
  expect(await stored(page, 'localStorage')).not.toContain('hunter2');
});

test('the customer is warned before the time runs out', async ({ page, sandbox, email }) => {
  await claim(page, sandbox, await sandbox.createOffer({ order_ttl_minutes: 5 }), email);
  await expect(page.getByText(/This order is held until .* about \d minutes from now/)).toBeVisible();
});

for (const [change, words] of [
  [{ status: 'archived' }, /withdrew this offer/],
  [{ expires_at: inSeconds(-1) }, /offer expired/],
] as const) {
  test(`an offer that closes mid-way is explained: ${words.source}`, async ({ page, sandbox, email }) => {
    const offer = await sandbox.createOffer(WITH_FORM);
    await reachForm(page, sandbox, offer, email);
    await siteName(page).fill('shop');
    await pressMainButton(page);
    await expectStep(page, 'review');
    await sandbox.changeOffer(offer, change);
    await pressMainButton(page);
    await expect(page.locator('main')).toContainText(words);
    await expect(page.getByRole('button', { name: 'Start again' })).toBeHidden();
    expect((await sandbox.inspect(offer)).installs).toEqual([]);
  });
}
