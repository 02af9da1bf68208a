import { WITH_FORM } from '../support/offers';
import { readShared, sharedIsMissing } from '../support/shared';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  heading,
  orderWithoutForm,
  press,
  pressMainButton,
  reachForm,
  signIn,
  siteName,
  startOrder,
  stored,
} from './support/journey';

test('a customer goes from the link, through the emailed code, to a running app', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({
    ...WITH_FORM,
    allowed_emails: [email.toUpperCase()],
    tier: 'Team',
    notes: 'As <b>agreed</b>',
    simulate: { step_ms: 1200 },
  });
  const checkStep = async (step) => {
    await expectStep(page, step);
    await expectAccessible(page);
  };

  await page.goto(offer.url);
  await checkStep('offer');
  await expect(page.getByRole('region', { name: 'Offer summary' })).toContainText(
    /Test App.*Test Seller.*Team/,
  );
  await press(page, 'Claim this offer');
  await signIn(page, sandbox, email);

  await checkStep('workspace');
  await expect(page.getByText('As <b>agreed</b>')).toBeVisible();
  await pressMainButton(page);
  await checkStep('compute');
  await checkStep('configure');
  await expect(heading(page)).toBeFocused();
  await expect(page).toHaveTitle('Choose your settings – Test App');
  await siteName(page).fill('shop');
  await pressMainButton(page);
  await checkStep('review');
  await press(page, 'Confirm and continue');
  await expect(page.getByRole('list', { name: 'Install steps' })).toContainText('In progress');
  await checkStep('install');
  await checkStep('done');

  await expect(page.getByRole('link', { name: /dashboard/ })).toBeVisible();
  const [app] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: /^Open/ }).first().click(),
  ]);
  await expect(app.locator('body')).toContainText('Test App');
  const { installs } = await sandbox.inspect(offer);
  expect(installs.map((install) => install.field_values)).toEqual([
    { site: 'shop', plan: 'seller-chosen-plan' },
  ]);
  expect(await stored(page, 'localStorage')).not.toContain('shop');
});

test('a real package export is configured and submitted', async ({ page, sandbox, email }) => {
  test.skip(sharedIsMissing('schemas/akua--hello-webapp.schema.json'));
  const offer = await sandbox.createOffer({
    input_schema: readShared('schemas/akua--hello-webapp.schema.json'),
  });
  await reachForm(page, sandbox, offer, email);
  await page.getByRole('textbox', { name: /^Name/ }).fill('greeter');
  await page.getByRole('slider', { name: /Replicas/ }).press('ArrowRight');
  await confirmForm(page);
  await expectStep(page, 'done');
  expect((await sandbox.inspect(offer)).installs[0].field_values).toEqual({ name: 'greeter', replicas: 3 });
});

test('an address that is not ready says so, and updates', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ simulate: { slow_urls: true, step_ms: 700 } });
  await orderWithoutForm(page, sandbox, offer, email);
  await expect(page.getByText('Not ready yet').first()).toBeVisible();
  await expect(page.getByText('Not ready yet')).toHaveCount(0);
  await expect(page.getByRole('link', { name: /^Open/ }).first()).toBeVisible();
});

test('a test offer says that nothing is charged', async ({ page, sandbox, email }) => {
  await startOrder(page, sandbox, await sandbox.createOffer({ commercial_mode: 'non_billable_test' }), email);
  await expect(page.getByText('Test offer: nothing is charged')).toBeVisible();
});

test('an image that does not load becomes a monogram', async ({ page, sandbox }) => {
  await page.goto((await sandbox.createOffer({ image_url: `${sandbox.url}/assets/gone.png` })).url);
  await expect(page.getByText('TA', { exact: true })).toBeVisible();
});
