import { PAID } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { expectStep, orderWithoutForm, pressMainButton, stored } from './support/journey';

async function openCheckout(page) {
  const [checkout] = await Promise.all([page.waitForEvent('popup'), pressMainButton(page)]);
  await expect(checkout.getByRole('button', { name: /^Pay/ })).toBeVisible();
  return checkout;
}

const pay = (checkout) => checkout.getByRole('button', { name: /^Pay/ }).click();

test.describe('a paid offer', () => {
  let offer;
  test.beforeEach(async ({ page, sandbox, email }) => {
    offer = await sandbox.createOffer(PAID);
    await orderWithoutForm(page, sandbox, offer, email);
    await expectStep(page, 'payment');
  });

  test('shows the terms, opens one checkout on a double click, and follows the payment', async ({
    page,
    context,
    sandbox,
  }) => {
    await expect(page.locator('main')).toContainText('€49.00 per month');
    await expect(page.locator('main')).toContainText('The owner of the workspace “My workspace”');
    await expectAccessible(page);
    const [checkout] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('button', { name: 'Open checkout' }).dblclick(),
    ]);
    await expect(page.getByText('This is a test payment')).toBeVisible();
    await checkout.getByRole('button', { name: /^Pay/ }).waitFor();
    expect(await checkout.evaluate('window.opener')).toBeNull();
    expect(context.pages()).toHaveLength(2);
    await pay(checkout);
    await expectStep(page, 'done');
    const { checkouts, installs } = await sandbox.inspect(offer);
    expect([checkouts.length, installs.length]).toEqual([1, 1]);
  });

  test('leaves no tokens in the checkout’s tab', async ({ page }) => {
    // The sandbox's checkout shares the wizard's origin, and so would see the copy.
    expect(await stored(await openCheckout(page), 'sessionStorage')).toBe('{}');
  });

  test('says in the new tab what it is waiting for', async ({ page }) => {
    const held = new Promise<any>((resolve) =>
      page.route('**/checkout_sessions', (route) =>
        route.request().method() === 'POST' ? resolve(route) : route.continue(),
      ),
    );
    const [tab] = await Promise.all([page.waitForEvent('popup'), pressMainButton(page)]);
    await expect(tab.getByRole('status')).toHaveText('Opening the secure checkout…');
    await expect(tab).toHaveTitle('Opening the secure checkout…');
    await (await held).continue();
    await pay(tab);
    await expectStep(page, 'done');
  });

  test('gives a plain link when the tab is blocked', async ({ page }) => {
    await page.evaluate('window.open = () => null');
    await pressMainButton(page);
    const [checkout] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('link', { name: /checkout page/ }).click(),
    ]);
    await pay(checkout);
    await expectStep(page, 'done');
  });

  test('reopens an abandoned checkout, even after a reload', async ({ page, sandbox }) => {
    await (await openCheckout(page)).close();
    await page.reload();
    await expect(page.getByText('Waiting for your payment')).toBeVisible();
    await pay(await openCheckout(page));
    await expectStep(page, 'done');
    expect((await sandbox.inspect(offer)).checkouts).toHaveLength(1);
  });

  test('says that a card was declined, and takes another', async ({ page }) => {
    await (await openCheckout(page)).getByRole('button', { name: /^Decline/ }).click();
    await expect(page.getByRole('alert')).toContainText('did not go through');
    await expectAccessible(page);
    await expect(page.getByRole('button', { name: 'Open checkout again' })).toBeEnabled();
    await pay(await openCheckout(page));
    await expectStep(page, 'done');
  });

  for (const [state, words] of [
    ['expired', 'The checkout expired'],
    ['superseded', 'replaced by a newer one'],
  ]) {
    test(`replaces a checkout that is ${state}`, async ({ page, sandbox }) => {
      await openCheckout(page);
      await sandbox.changeDraft(offer, { checkout: state });
      await expect(page.getByText(words)).toBeVisible();
      await pay(await openCheckout(page));
      await expectStep(page, 'done');
    });
  }

  test('never opens an address that is not http(s)', async ({ page, context }) => {
    await page.route('**/checkout_sessions', (route) =>
      route.fulfill({ status: 201, json: { id: 'cs', url: 'javascript:alert(1)' } }),
    );
    await pressMainButton(page);
    await expect(page.getByRole('alert')).toBeVisible();
    await expect.poll(() => context.pages().length).toBe(1);
  });
});
