import { WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { confirmForm, heading, passWorkspace, press, reachForm, siteName, stored } from './support/journey';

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
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Start again' }).dblclick();
  await passWorkspace(page);
  await expect(siteName(page)).toHaveValue('shop');
  expect((await sandbox.inspect(offer)).drafts.map(({ status }) => status)).toEqual([
    'terminated',
    'configure',
  ]);
});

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
