import { PAID, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  passWorkspace,
  press,
  pressFileTool,
  pressMainButton,
  siteName,
  stored,
} from './support/journey';
import {
  claimAsMember,
  claimInPopup,
  events,
  frameOf,
  marketplace,
  openPopup,
  openProduct,
  reachFormAsMember,
  wizardIn,
} from './support/marketplace';
import { test } from './support/profile-pages';
import { applyWideFont } from './support/wide-font';

async function expectNothingStorable(page) {
  const frame = await frameOf(page);
  await expect(frame.evaluate('localStorage')).rejects.toThrow('SecurityError');
  await expect(frame.evaluate('sessionStorage')).rejects.toThrow('SecurityError');
  expect(await frame.evaluate('document.cookie = "a=1; SameSite=None; Secure"; document.cookie')).toBe('');
}

test('a guest installs a free offer inline, with third-party cookies and storage blocked', async ({
  strictPage: page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  const view = await openProduct(page, sandbox, offer);
  const before = await page.evaluate('[history.length, location.href, document.title]');
  await expectStep(view, 'offer');
  await expectNothingStorable(page);
  await claimInPopup(page, view, sandbox, email);
  await passWorkspace(view);
  await siteName(view).fill('typed-site-name');
  await view.locator('[name="/adminPassword"]').fill('typed-secret');
  await confirmForm(view);
  await expectStep(view, 'done');

  const { installs } = await sandbox.inspect(offer);
  expect(installs).toHaveLength(1);
  expect(JSON.stringify(installs)).toContain('typed-site-name');
  await expect
    .poll(() => events(page, 'complete'))
    .toEqual([
      {
        name: 'complete',
        offer: offer.short_hash,
        installId: installs[0].id,
        urls: [expect.stringMatching(/^http/)],
        ready: true,
        reference: await view.locator('.order-reference code').textContent(),
      },
    ]);
  const story = (await events(page)).map(({ name, step }) => step ?? name);
  expect(story.filter((word) => !['loading', 'compute', 'install'].includes(word))).toEqual([
    'ready',
    'offer',
    'workspace',
    'configure',
    'review',
    'done',
    'complete',
  ]);
  expect(JSON.stringify(await page.evaluate('messages'))).not.toMatch(/typed-|seller-chosen|eyJ|@example/);
  expect(await page.evaluate('[history.length, location.href, document.title]')).toEqual(before);
  expect(await page.locator('iframe').evaluate((frame) => frame.contentDocument)).toBeNull();
});

test('a member pays in the dialog, and finds the order after a reload with nothing stored', async ({
  strictPage: page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...PAID, ...WITH_FORM });
  const view = await openProduct(page, sandbox, offer, { member: email, mode: 'modal' });
  await press(page, 'Install');
  await reachFormAsMember(view);
  await expectNothingStorable(page);
  await siteName(view).fill('Shop');
  await confirmForm(view);
  await expectStep(view, 'payment');

  await page.reload();
  await press(page, 'Install');
  await expectStep(view, 'payment');
  const checkout = await openPopup(page, () => pressMainButton(view));
  await checkout.getByRole('button', { name: /^Pay/ }).click();
  await expectStep(view, 'done');
  await expect.poll(() => events(page, 'complete')).toHaveLength(1);
  const { drafts, checkouts, installs } = await sandbox.inspect(offer);
  expect([drafts.length, checkouts.length, installs.length]).toEqual([1, 1, 1]);
});

test('closing the dialog keeps even a secret, and gives the focus back', async ({
  storingPage: page,
  sandbox,
  email,
}) => {
  const view = await openProduct(page, sandbox, await sandbox.createOffer(WITH_FORM), {
    member: email,
    mode: 'modal',
  });
  const opener = page.getByRole('button', { name: 'Install' });
  const secret = view.locator('[name="/adminPassword"]');
  await expect(page.locator('iframe')).toHaveCount(0);
  await opener.press('Enter');
  await reachFormAsMember(view);
  await secret.fill('kept-secret');

  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(opener).toBeFocused();
  await opener.press('Enter');
  await expect(secret).toHaveValue('kept-secret');

  // The first Escape belongs to the question.
  await press(view, 'Cancel order');
  await page.keyboard.press('Escape');
  await expect(view.getByRole('alertdialog')).toBeHidden();
  await press(page, 'Close');
  await expect(opener).toBeFocused();
  await expect.poll(() => events(page, 'close')).toHaveLength(2);
  expect(await events(page, 'ready')).toHaveLength(1);

  const frame = await frameOf(page);
  expect((await stored(frame, 'localStorage')) + (await stored(frame, 'sessionStorage'))).not.toMatch(
    /eyJ|kept-/,
  );
});

test('the frame may copy to the clipboard and download', async ({ storingPage: page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ ...WITH_FORM, simulate: { self_hosted: true } });
  const view = await openProduct(page, sandbox, offer, { member: email });
  await claimAsMember(view);
  await passWorkspace(view);
  await expectStep(view, 'worker');
  await press(view, 'Copy');
  await expect(view.getByText('Copied').first()).toBeVisible();
  await sandbox.changeDraft(offer, { join: true });
  await expectStep(view, 'configure');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    pressFileTool(view, 'Download all values'),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.yaml$/);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
] as const) {
  test(`the marketplace and both modes pass axe, ${colorScheme} at ${width} px`, async ({
    page,
    sandbox,
  }) => {
    await page.emulateMedia({ colorScheme });
    await applyWideFont(page);
    await page.setViewportSize({ width, height: 700 });
    await page.goto(sandbox.url);
    await page.getByRole('link', { name: 'Example marketplace' }).click();
    await expect(page).toHaveURL(marketplace(sandbox));
    await expectAccessible(page);
    for (const open of [
      () => press(page, 'Install Porch Helpdesk'),
      async () => {
        await page.keyboard.press('Escape');
        await page.getByRole('link', { name: 'Details of Margin Notes' }).click();
      },
    ]) {
      await open();
      await expect(wizardIn(page).getByRole('button', { name: 'Claim this offer' })).toBeVisible();
      await expect(page.locator('iframe')).toBeVisible();
      await expectAccessible(page);
      await expectAccessible(await frameOf(page));
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    }
  });
}
