import { PAID, SCHEMA } from '../support/offers';
import { translatePage } from '../support/translate-page';
import { control, summary } from './form/open-form';
import { expect, test } from './support/fixtures';
import { claim, expectStep, heading, press, pressMainButton, reachForm } from './support/journey';

test('a paid order goes through while the browser translates the page', async ({ page, sandbox, email }) => {
  const properties = {
    ...SCHEMA.properties,
    replicas: { type: 'integer', minimum: 1, maximum: 5 },
    hosts: { type: 'array', items: { type: 'string' } },
  };
  const offer = await sandbox.createOffer({
    ...PAID,
    input_schema: { ...SCHEMA, properties },
    simulate: { step_ms: 300 },
  });
  await page.addInitScript(translatePage);
  await reachForm(page, sandbox, offer, email, claim);
  await expect(heading(page).locator('font font')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Offer summary' })).toContainText('€49.00 per month');

  await control(page, '/replicas').fill('9');
  await pressMainButton(page);
  await expect(summary(page)).toContainText('2 answers need fixing');
  await expect(summary(page)).toContainText('Enter 5 or less.');
  await control(page, '/replicas').fill('0');
  await control(page, '/site').fill('my handbook');
  await expect(summary(page)).toContainText('One answer needs fixing');
  await expect(summary(page)).toContainText('Enter 1 or more.');
  await expect(summary(page)).not.toContainText('Enter 5 or less.');
  await control(page, '/replicas').fill('2');
  await press(page, 'Add item to Hosts');
  await control(page, '/hosts/0').fill('a.example.com');
  await pressMainButton(page);
  await expectStep(page, 'review');

  await page.reload();
  const value = page.getByText('my handbook', { exact: true });
  await expect(value).toBeVisible();
  await expect(heading(page).locator('font font')).toBeVisible();
  expect(await value.evaluate((element) => element.closest('font'))).toBeNull();
  await pressMainButton(page);
  await expectStep(page, 'payment');
  const [checkout] = await Promise.all([page.waitForEvent('popup'), pressMainButton(page)]);
  await checkout.getByRole('button', { name: /^Pay/ }).click();
  await expectStep(page, 'done');
  await expect(heading(page).locator('font font')).toContainText('Test App');
  const { installs } = await sandbox.inspect(offer);
  expect(installs.map(({ field_values }) => field_values)).toEqual([
    { site: 'my handbook', replicas: 2, hosts: ['a.example.com'] },
  ]);
});
