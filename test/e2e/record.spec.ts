import { PAID, WITH_FORM } from '../support/offers';
import { expect, test } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  siteName,
  startOrder,
} from './support/journey';

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** What a printer would get, from a visitor who prefers dark. */
async function printed(page) {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  const result = {
    sheets: (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length,
    text: await page.locator('body').innerText(),
    ink: await page.locator('h1').evaluate((heading) => getComputedStyle(heading).color),
  };
  await page.emulateMedia({ media: null, colorScheme: null });
  return result;
}

test('a colleague pays through a copied link, and the review and the record print', async ({
  page,
  context,
  browser,
  sandbox,
  email,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const offer = await sandbox.createOffer({ ...PAID, ...WITH_FORM });
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('corner-shop');
  await page.locator('[name="/adminPassword"]').fill('hunter2-hunter2');
  await pressMainButton(page);
  await expect(page.locator('main')).toContainText('My workspace');
  const review = await printed(page);

  await pressMainButton(page);
  await expect(page.locator('main')).toContainText(/This order is held until \d/);
  await press(page, 'Copy payment link');
  await expect(page.getByText('Copied')).toBeVisible();
  const until = await page.evaluate(
    (seconds) => new Date(seconds * 1000).toLocaleTimeString('en-GB', { timeStyle: 'short' }),
    (await sandbox.inspect(offer)).checkouts[0].expires_at,
  );
  await expect(page.locator('main')).toContainText(new RegExp(`The link holds until .*${until}`));
  expect(context.pages()).toHaveLength(1);

  const colleague = await browser.newPage();
  await colleague.goto(await clipboard(page));
  await colleague.getByRole('button', { name: /^Pay/ }).click();
  await expectStep(page, 'done');
  await colleague.close();
  const [draft] = (await sandbox.inspect(offer)).drafts;
  await page.getByRole('button', { name: /^Copy order reference/ }).click();
  await expect.poll(() => clipboard(page)).toBe(draft.order.id);
  await expect(page.locator('main')).toContainText('corner-shop');

  for (const [{ sheets, text, ink }, reference] of [
    [review, draft.id],
    [await printed(page), draft.order.id],
  ]) {
    expect([sheets, ink]).toEqual([1, 'rgb(0, 0, 0)']);
    for (const fact of [reference, 'Test App', 'Test Seller', '€49.00', 'My workspace', 'corner-shop'])
      expect(text).toContain(fact);
    expect(text).not.toMatch(/hunter2|Change|Copy|Print|Cancel order|Sign out|Continue/);
  }
});

test('the review and the record of a large form print on two sheets at most', async ({
  page,
  sandbox,
  email,
}) => {
  const names = Array.from({ length: 300 }, (_, index) => `setting${index}`);
  const offer = await sandbox.createOffer({
    input_schema: {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
    },
    field_values: Object.fromEntries(
      names.map((name, index) => [name, { value: name, locked: index < 100 }]),
    ),
  });
  await reachForm(page, sandbox, offer, email);
  await pressMainButton(page);
  await expectStep(page, 'review');
  const review = await printed(page);
  expect(review.sheets).toBeLessThanOrEqual(2);
  expect(review.text).toMatch(/Show \d+ more/);
  await pressMainButton(page);
  await expect(
    page.getByRole('region', { name: 'Settings of this order' }).getByRole('button').first(),
  ).toBeVisible();
  expect((await printed(page)).sheets).toBeLessThanOrEqual(2);
});

test('a payment link that the clipboard refuses is shown', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ ...PAID, ...WITH_FORM });
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('shop');
  await confirmForm(page);
  await page.evaluate('navigator.clipboard.writeText = () => Promise.reject(new Error())');
  await press(page, 'Copy payment link');
  await expect(page.getByRole('textbox', { name: 'Payment link' })).toHaveValue(/\/sandbox\/checkout\//);
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 568 } });

  test('the retry after a decline needs no scrolling, and the minor actions suit a finger', async ({
    page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer(PAID);
    await startOrder(page, sandbox, offer, email);
    await passWorkspace(page);
    await press(page, 'Continue to payment');
    const [checkout] = await Promise.all([page.waitForEvent('popup'), press(page, 'Open checkout')]);
    await checkout.getByRole('button', { name: /^Decline/ }).click();
    await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
    const retry = page.getByRole('button', { name: 'Open checkout again' });
    await expect(retry).toBeInViewport({ ratio: 1 });
    await page.reload();
    await expect(page.getByRole('alert')).toBeVisible();
    await expect(retry).toBeInViewport({ ratio: 1 });
    for (const name of ['Sign out', 'Cancel order'])
      expect((await page.getByRole('button', { name }).boundingBox()).height).toBeGreaterThanOrEqual(44);
  });
});
