import { PAID, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  pressMainButton,
  reachForm,
  returnToTab,
  siteName,
} from './support/journey';

const OTHER = 'other settings than the ones you confirmed';
const settings = (page) => page.getByRole('region', { name: 'Settings of this order' });

/** Both windows are on the form. The first has confirmed "small", and the second has typed `site`. */
async function confirmInFirst({ page, context, sandbox, email }, terms, site) {
  const offer = await sandbox.createOffer({ ...WITH_FORM, ...terms });
  await reachForm(page, sandbox, offer, email, claim);
  const second = await context.newPage();
  await second.goto(offer.url);
  await siteName(second).fill(site);
  await second.locator('[name="/adminPassword"]').fill('first-secret');
  await siteName(page).fill('small');
  await page.locator('[name="/adminPassword"]').fill('first-secret');
  await confirmForm(page);
  await expectStep(page, terms.price ? 'payment' : 'done');
  return second;
}

test('the window that confirms second is shown the settings that count, before it can pay', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const second = await confirmInFirst({ page, context, sandbox, email }, PAID, 'large');
  await confirmForm(second);
  await expectStep(second, 'payment');
  await expect(second.getByText(OTHER)).toBeVisible();
  await expect(settings(second)).toContainText('small');
  await expect(second.locator('main')).not.toContainText(/large|first-secret/);
  await expectAccessible(second);
  await second.reload();
  await expect(second.getByText('confirmed in another window')).toBeVisible();
  await expect(settings(second)).toContainText('small');

  await expect(page.getByText('another window')).toBeHidden();
  await page.getByText('Settings of this order').click();
  await expect(page.locator('main')).toContainText('small');
});

test('without payment, it is told which settings were installed', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const second = await confirmInFirst({ page, context, sandbox, email }, {}, 'large');
  await confirmForm(second);
  await expectStep(second, 'done');
  await expect(second.getByText(OTHER)).toBeVisible();
  await expect(settings(second)).toContainText('small');
});

test('a window whose review is overtaken is told so', async ({ page, context, sandbox, email }) => {
  const second = await confirmInFirst({ page, context, sandbox, email }, PAID, 'large');
  await pressMainButton(second);
  await expectStep(second, 'review');
  await returnToTab(second);
  await expect(second.getByText('What you entered here was not used')).toBeVisible();
  await expect(settings(second)).toContainText('small');
});

test('the same settings confirmed twice need no warning', async ({ page, context, sandbox, email }) => {
  const second = await confirmInFirst({ page, context, sandbox, email }, PAID, 'small');
  await confirmForm(second);
  await expect(second.getByRole('button', { name: 'Open checkout' })).toBeVisible();
  await expect(second.getByText('another window')).toBeHidden();
});
