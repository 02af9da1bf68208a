import { expect, test } from './support/fixtures';
import { expectStep, press } from './support/journey';
import { addWizard, change, events, openEmptyPage, record } from './support/marketplace';

const CREAM = 'rgb(250, 243, 227)';
const NONE = 'rgba(0, 0, 0, 0)';

const paintPage = (page, background, color) =>
  page
    .locator('body')
    .evaluate((body, style) => void Object.assign(body.style, style), { background, color });

const stageOf = (page) => page.locator('offer-wizard div');

test.beforeEach(async ({ page, sandbox }) => {
  await openEmptyPage(page, sandbox);
  await paintPage(page, CREAM, '#321');
});

test('the stage and the dialog take the background and radius, and ignore anything else', async ({
  page,
}) => {
  await addWizard(page, { offer: 'freeNote', background: ' #123 ', radius: '4px' });
  await expect(stageOf(page)).toHaveCSS('background-color', 'rgb(17, 34, 51)');
  await expect(page.locator('iframe')).toHaveCSS('border-radius', '4px');

  await change(page, { mode: 'modal', open: true, radius: 0 });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toHaveCSS('background-color', 'rgb(17, 34, 51)');
  await expect(dialog).toHaveCSS('border-radius', '0px');
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCSS('color', 'rgb(255, 255, 255)');

  for (const [background, radius] of [
    ['red', '-1'],
    ['url(/x.png)', '50%'],
    ['#123;top:0', '999'],
  ]) {
    await change(page, { background, radius, theme: 'light' });
    await expect(dialog).toHaveCSS('background', /^rgb\(255, 255, 255\) none/);
    await expect(dialog).toHaveCSS('border-radius', '16px');
  }
});

test('a transparent frame shares the page’s colour scheme with its document, whatever the system’s', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const view = await addWizard(page, { offer: 'freeNote', background: 'transparent' });
  async function expectScheme(scheme) {
    await expect(page.locator('iframe')).toHaveCSS('color-scheme', scheme);
    await expect(view.locator('html')).toHaveCSS('color-scheme', scheme);
  }
  await expectScheme('light');
  await expect(stageOf(page)).toHaveCSS('background-color', NONE);
  await paintPage(page, '#102030', 'oklch(0.95 0.02 90)');
  await expectScheme('dark');
  await change(page, { theme: 'light' });
  await expectScheme('light');

  await change(page, { theme: undefined });
  for (const [background, text, scheme] of [
    ['#fff', '#888', 'light'],
    ['#111', '#000', 'dark'],
    ['#e8590c', '#fff', 'light'],
    ['linear-gradient(#000, #123)', '#eee', 'dark'],
    ['none', '#888', 'light'],
  ]) {
    await paintPage(page, background, text);
    await expectScheme(scheme);
  }
});

test('a transparent dialog takes the page’s colour, unless its theme is the opposite', async ({ page }) => {
  const view = await addWizard(page, {
    offer: 'freeNote',
    background: 'transparent',
    mode: 'modal',
    open: true,
  });
  await expect(page.getByRole('dialog')).toHaveCSS('background-color', CREAM);
  await expect(view.locator('body')).toHaveCSS('background-color', CREAM);
  await change(page, { theme: 'dark' });
  await expect(view.locator('body')).toHaveCSS('background-color', 'rgb(20, 23, 29)');
  await expect(page.getByRole('dialog')).not.toHaveCSS('background-color', NONE);
});

test('a dialog under aria-hidden is still announced', async ({ page }) => {
  await page.locator('main').evaluate((main) => main.setAttribute('aria-hidden', 'true'));
  await addWizard(page, { offer: 'freeNote', mode: 'modal', open: true });
  await expectStep(page.getByRole('dialog').frameLocator('iframe'), 'offer');
  await press(page, 'Close');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a touch on the backdrop does not scroll the page', async ({ page, context }) => {
  await page.locator('body').evaluate((body) => body.style.setProperty('min-height', '5000px'));
  const session = await context.newCDPSession(page);
  const swipe = async () => {
    const touch = (type, y?) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 20, y }] : [] });
    await touch('touchStart', 500);
    for (const y of [450, 400, 300, 200]) await touch('touchMove', y);
    await touch('touchEnd');
    return page.evaluate('scrollY');
  };
  await expectStep(await addWizard(page, { offer: 'freeNote', mode: 'modal', open: true }), 'offer');
  expect(await swipe()).toBe(0);
  await press(page, 'Close');
  await expect.poll(swipe).toBeGreaterThan(0);
});

test('signOut() reaches the wizard from a dialog that was never opened, with no event or frame left', async ({
  page,
  sandbox,
  email,
}) => {
  await record(page);
  await openEmptyPage(page, sandbox);
  await addWizard(page, { offer: 'freeNote', mode: 'modal' }, await sandbox.token(email));
  await page.locator('offer-wizard').evaluate((element) => element.signOut());
  await expect.poll(() => page.evaluate('messages.map(({ type }) => type)')).toContain('signedOut');
  await expect(page.locator('iframe')).toHaveCount(0);
  expect(await events(page)).toEqual([]);
});
