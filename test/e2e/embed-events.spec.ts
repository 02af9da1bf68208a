import { PAID } from '../support/offers';
import { expect, test } from './support/fixtures';
import { expectStep, passWorkspace, pressMainButton } from './support/journey';
import { addWizard, claimAsMember, events, openEmptyPage, openPopup, record } from './support/marketplace';

test.beforeEach(async ({ page, sandbox }) => {
  await record(page);
  await openEmptyPage(page, sandbox);
});

async function confirmOrder(page, offer, token) {
  const view = await addWizard(page, { offer: offer.short_hash }, token);
  await claimAsMember(view);
  await passWorkspace(view);
  await expectStep(view, 'review');
  await pressMainButton(view);
  return view;
}

const referenceIn = (view) => view.locator('.order-reference code').textContent();

test('complete comes again once the address is ready, in a message that older elements ignore', async ({
  page,
  sandbox,
  email,
}) => {
  let isAddressPending = true;
  await page.route('**/v1/installs/*', async (route) => {
    const response = await route.fetch();
    const body = await response.text();
    await route.fulfill({
      response,
      body: isAddressPending ? body.replaceAll('"status":"active"', '"status":"pending"') : body,
    });
  });
  const offer = await sandbox.createOffer();
  const view = await confirmOrder(page, offer, await sandbox.token(email));
  await expect(view.getByText('Not ready yet')).toBeVisible();
  const complete = {
    name: 'complete',
    offer: offer.short_hash,
    installId: (await sandbox.inspect(offer)).installs[0].id,
    urls: [expect.stringMatching(/^http/)],
    reference: await referenceIn(view),
  };
  await expect.poll(() => events(page, 'complete')).toEqual([{ ...complete, ready: false }]);
  isAddressPending = false;
  await expect
    .poll(() => events(page, 'complete'))
    .toEqual([false, true].map((ready) => ({ ...complete, ready })));
  expect(await page.evaluate('messages.filter(({ type }) => type === "complete").length')).toBe(1);
  await expect(view.getByText('Come back to this page at any time')).toBeVisible();
  await expect(view.locator('main')).not.toContainText('link');
});

test('an order that fails gives its reference', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ simulate: { fail: 'install_failed' } });
  const view = await confirmOrder(page, offer, await sandbox.token(email));
  await expectStep(view, 'ended');
  const reference = await referenceIn(view);
  await expect
    .poll(() => events(page, 'error'))
    .toEqual([{ name: 'error', offer: offer.short_hash, reason: 'install_failed', reference }]);
});

test('neither a wait nor a dead end speaks of a link that the customer never had', async ({
  page,
  sandbox,
  email,
}) => {
  const missing = await addWizard(page, { id: 'missing', offer: 'noSuchOne' });
  await expectStep(missing, 'unavailable');
  await expect(missing.locator('main')).not.toContainText('link');
  await openEmptyPage(page, sandbox);
  await page.route('**/v1/order_drafts/*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replace('"status":"done"', '"status":"install"'),
    });
  });
  const view = await confirmOrder(
    page,
    await sandbox.createOffer({ simulate: { step_ms: 300 } }),
    await sandbox.token(email),
  );
  await expectStep(view, 'install');
  await expect(view.getByText('You can also leave it and come back later')).toBeVisible();
});

test('a slow checkout gets a tab that says what it is waiting for', async ({ page, sandbox, email }) => {
  const view = await confirmOrder(page, await sandbox.createOffer(PAID), await sandbox.token(email));
  await expectStep(view, 'payment');
  const held = new Promise<any>((resolve) =>
    page.route('**/checkout_sessions', (route) =>
      route.request().method() === 'POST' ? resolve(route) : route.continue(),
    ),
  );
  const tab = await openPopup(page, () => pressMainButton(view));
  await expect(tab.getByRole('status')).toHaveText('Opening the secure checkout…');
  await (await held).continue();
  await tab.getByRole('button', { name: /^Pay/ }).click();
  await expectStep(view, 'done');
});
