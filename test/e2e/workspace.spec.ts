import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { passWorkspace, pressMainButton, startOrder } from './support/journey';

const selection = async (page) => (await page.waitForRequest(/:selectWorkspace/)).postDataJSON();

test('a new workspace keeps the seller out unless the customer ticks the box', async ({
  page,
  sandbox,
  email,
}) => {
  await startOrder(page, sandbox, await sandbox.createOffer(), email);
  await expect(
    page.getByRole('checkbox', { name: /every member of the seller’s organization an admin/ }),
  ).not.toBeChecked();
  const name = page.getByLabel('Workspace name');
  await name.fill('  ');
  await pressMainButton(page);
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription('Enter a name for the workspace.');
  await name.fill(' Bakery ');
  await page.reload();
  const [body] = await Promise.all([selection(page), passWorkspace(page)]);
  expect(body).toEqual({ kind: 'new', name: 'Bakery', allow_seller_management: false });
});

test('the only workspace is preselected', async ({ page, sandbox, email }) => {
  await sandbox.addWorkspaces(email, ['Bakery']);
  await startOrder(page, sandbox, await sandbox.createOffer(), email);
  await expect(page.getByRole('radio', { name: /Bakery/ })).toBeChecked();
});

test('one of several must be chosen', async ({ page, sandbox, email }) => {
  const [, id] = await sandbox.addWorkspaces(email, ['Bakery', 'Brewery']);
  await startOrder(page, sandbox, await sandbox.createOffer(), email);
  await passWorkspace(page);
  await expect(page.getByText('Choose a workspace, or create a new one.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('radio', { name: /Brewery/ }).check();
  const [body] = await Promise.all([selection(page), pressMainButton(page)]);
  expect(body).toEqual({ kind: 'existing', workspace_id: id });
});

test('all pages are listed, with the offer’s target preselected', async ({ page, sandbox, email }) => {
  const ids = await sandbox.addWorkspaces(
    email,
    Array.from({ length: 230 }, (_, index) => `Branch ${index}`),
  );
  await startOrder(page, sandbox, await sandbox.createOffer({ target_workspace_id: ids[120] }), email);
  await expect(page.getByRole('radio')).toHaveCount(231);
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName(/Branch 120/);
  await expect(page.getByRole('radio', { checked: true })).toBeInViewport();
  await page.getByRole('searchbox').fill('branch 229');
  await expect(page.getByRole('radio')).toHaveCount(3);
});
