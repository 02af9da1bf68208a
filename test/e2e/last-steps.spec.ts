import { WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { test } from './support/deployment';
import { expect } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  heading,
  orderWithoutForm,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  siteName,
  startOrder,
} from './support/journey';

const main = (page) => page.locator('main');
const openLink = (page) => page.getByRole('link', { name: /^Open 127/ });

async function changeInstall(sandbox, offer, change) {
  await sandbox.call('PATCH', `/installs/${(await sandbox.inspect(offer)).installs[0].id}`, change);
}

test('the review says what the seller can see and links the terms, and the proxy passes the workspace on', async ({
  page,
  sandbox,
  email,
  serve,
}) => {
  const brand = { termsUrl: 'https://example.com/terms', privacyUrl: 'https://example.com/privacy' };
  const { url } = await serve({ proxyApi: true, brand });
  const offer = await sandbox.createOffer({
    commercial_mode: 'non_billable_test',
    simulate: { require_context: true, manual_step: 'user' },
  });
  await startOrder(page, sandbox, { url: new URL(`i/${offer.short_hash}`, url).href }, email);
  await passWorkspace(page);
  await expect(main(page)).toContainText(
    /Test Seller.? can see the state of your install and your app’s addresses/,
  );
  await expect(page.getByRole('link', { name: /^Terms/ })).toHaveAttribute('href', brand.termsUrl);
  await expect(page.getByRole('link', { name: /^Privacy/ })).toHaveAttribute('href', brand.privacyUrl);
  await expect(main(page)).not.toContainText('If there is a charge');
  await expect(main(page).locator('form')).toContainText('nothing is charged');
  await expectAccessible(page);
  await press(page, 'Confirm and install');
  await expect(page.getByText('Waiting for you', { exact: true })).toBeVisible();
  await sandbox.changeDraft(offer, { resume: true });
  await expect(page.getByRole('link', { name: /^Manage it/ })).toBeVisible();
});

test('a step that waits for a person says so, and links to where it can be done', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  await orderWithoutForm(
    page,
    sandbox,
    await sandbox.createOffer({ simulate: { manual_step: 'approval' } }),
    email,
  );
  await expect(main(page)).toContainText('until someone approves it');
  await expect(main(page)).not.toContainText('moves on by itself');
  await expectAccessible(page);
  const [dashboard] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: /^Open the dashboard/ }).click(),
  ]);
  await press(dashboard, 'Let the install go on');
  await expectStep(page, 'done');
});

test('a customer who comes back sees the install as it is now', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ commercial_mode: 'non_billable_test' });
  await orderWithoutForm(page, sandbox, offer, email);
  await expect(main(page)).toContainText('will be removed');
  await changeInstall(sandbox, offer, { remove_cleanup: true });
  await page.reload();
  await expect(openLink(page)).toBeVisible();
  await expect(main(page)).not.toContainText('will be removed');

  for (const [state, title] of [
    ['deleted', /has been removed/],
    ['failed', /has stopped working/],
    ['degraded', /is not running properly/],
  ]) {
    await changeInstall(sandbox, offer, { state });
    await page.reload();
    await expectStep(page, 'done');
    expect(await heading(page).textContent()).toMatch(title);
    await expect(main(page)).not.toContainText('Ready');
    await expect(openLink(page)).toBeHidden();
  }
  await expectAccessible(page);
  await changeInstall(sandbox, offer, { state: 'healthy' });
  await expect(openLink(page)).toBeVisible();
});

test('a gRPC address is copied, not opened', async ({ page, context, sandbox, email }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const offer = await sandbox.createOffer({ simulate: { protocol: 'grpc' } });
  await orderWithoutForm(page, sandbox, offer, email);
  await expect(main(page)).toContainText('gRPC client');
  await expect(openLink(page)).toBeHidden();
  await press(page, 'Copy');
  await expect(page.getByText('Copied')).toBeVisible();
  const { installs } = await sandbox.inspect(offer);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(installs[0].urls[0].url);
});

test('a secret that a 403 or an install error quotes is masked, after a reload too', async ({
  page,
  sandbox,
  email,
}) => {
  const secret = 'p@ss word"1';
  const quotes = [secret, encodeURIComponent(secret), btoa(secret)].join(' or ');
  const masked = '•••••••• or •••••••• or ••••••••';
  const offer = await sandbox.createOffer({
    ...WITH_FORM,
    simulate: { fail: 'install_failed', error_message: `Login failed with ${quotes}` },
  });
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('shop');
  await page.locator('[name="/adminPassword"]').fill(secret);
  await sandbox.addFault({
    email,
    kind: '403',
    operation: 'orderDrafts.submitConfigure',
    message: `Policy forbids ${quotes}`,
  });
  await confirmForm(page);
  await expect(page.getByRole('alert')).toContainText(`Policy forbids ${masked}`);
  await pressMainButton(page);
  await expect(main(page)).toContainText(`Login failed with ${masked}`);
  await expect(main(page)).not.toContainText('Your payment went through');
  await page.reload();
  await expect(main(page)).toContainText(`Login failed with ${masked}`);
});
