import { WITH_FORM } from '../support/offers';
import { expect, test } from './support/fixtures';
import { expectStep, heading, signIn, siteName } from './support/journey';

// What a 1280 × 720 window comes to at 200% zoom.
test.use({ viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 });

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) break;
  }
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

async function activate(page, name) {
  await tabTo(page, page.getByRole('button', { name }));
  await page.keyboard.press('Enter');
}

test('the wizard works by keyboard alone at 200% zoom', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await page.goto(offer.url);
  await activate(page, 'Claim this offer');
  await signIn(page, sandbox, email);
  await activate(page, 'Continue');

  await expectStep(page, 'configure');
  await expect(heading(page)).toBeFocused();
  await tabTo(page, siteName(page));
  await page.keyboard.type('shop');
  await page.keyboard.press('Enter');

  await expectStep(page, 'review');
  await tabTo(page, page.getByRole('link', { name: 'Change Site name' }));
  await page.keyboard.press('Enter');
  await expect(siteName(page)).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.type('-2');
  await page.keyboard.press('Enter');
  await activate(page, 'Confirm and continue');

  await expectStep(page, 'done');
  await expect(heading(page)).toBeFocused();
  await tabTo(page, page.getByRole('link', { name: /^Open/ }));
  expect((await sandbox.inspect(offer)).installs[0].field_values.site).toBe('shop-2');
});
