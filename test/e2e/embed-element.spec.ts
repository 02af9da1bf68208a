import { WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { click, expectStep, heading, passWorkspace, pressMainButton } from './support/journey';
import {
  addWizard,
  change,
  claimAsMember,
  events,
  frameOf,
  openEmptyPage,
  reachFormAsMember,
  record,
} from './support/marketplace';

test.beforeEach(async ({ page, sandbox }) => {
  await record(page);
  await openEmptyPage(page, sandbox);
});

/** Resolves with the frame's height once that is its content's. */
async function fittedHeight(page) {
  const frame = await frameOf(page);
  const height = () => page.locator('iframe').evaluate((element) => element.offsetHeight);
  const excess = async () =>
    Math.abs((await height()) - (await frame.evaluate('document.body.offsetHeight')));
  await expect.poll(excess).toBeLessThanOrEqual(1);
  return height();
}

const addSpace = (page) =>
  page.evaluate(() => {
    document.querySelector('main')!.style.paddingBlock = '2000px';
  });

const manyFields = Object.fromEntries(
  Array.from({ length: 25 }, (_, index) => [`field${index + 10}`, { type: 'string', default: 'x' }]),
);
const LONG_FORM = {
  input_schema: {
    type: 'object',
    properties: { site: { type: 'string' }, ...manyFields },
    required: ['site'],
  },
};

test('an inline frame grows and shrinks, and shows each new step and error', async ({
  page,
  sandbox,
  email,
}) => {
  await addSpace(page);
  const offer = await sandbox.createOffer(LONG_FORM);
  const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
  await expectStep(view, 'offer');
  const landingHeight = await fittedHeight(page);
  expect(landingHeight).toBeLessThan(700);
  await reachFormAsMember(view);
  await click(view, view.getByRole('button', { name: /^All settings/ }));
  await click(view, view.getByRole('button', { name: 'Expand all' }));
  const lastField = view.locator('[name="/field34"]');
  await expect(lastField).toBeVisible();
  expect(await fittedHeight(page)).toBeGreaterThan(2000);

  await pressMainButton(view);
  await expect(view.getByRole('alert').first()).toBeInViewport({ ratio: 1 });
  await view.locator('[name="/site"]').fill('Shop');
  await lastField.fill('changed');
  await pressMainButton(view);
  await click(view, view.getByRole('link', { name: /^Change Field ?34/ }));
  await expect(lastField).toBeFocused();
  await fittedHeight(page);
  await expect(lastField).toBeInViewport();
  await pressMainButton(view);
  await expectStep(view, 'review');
  await expect(heading(view)).toBeInViewport({ ratio: 1 });
  await pressMainButton(view);
  await expectStep(view, 'done');
  await expect(heading(view)).toBeInViewport({ ratio: 1 });
  expect(await fittedHeight(page)).toBeLessThan(1200);
});

test('resuming out of sight takes neither the scroll position nor the focus', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...WITH_FORM, simulate: { self_hosted: true } });
  const token = await sandbox.token(email);
  const view = await addWizard(page, { offer: offer.short_hash }, token);
  await claimAsMember(view);
  await passWorkspace(view);
  await expectStep(view, 'worker');

  await openEmptyPage(page, sandbox);
  await addSpace(page);
  await page.getByLabel('Member email').focus();
  await addWizard(page, { offer: offer.short_hash }, token);
  await expectStep(view, 'worker');
  await sandbox.changeDraft(offer, { terminate: 'revoked' });
  await expectStep(view, 'ended');
  await expect.poll(() => page.evaluate('messages.some(({ type }) => type === "reveal")')).toBe(true);
  await fittedHeight(page);
  expect(await page.evaluate('scrollY')).toBe(0);
  await expect(page.getByLabel('Member email')).toBeFocused();
});

test('theme, accent and language follow live, and a poor accent stays readable', async ({ page }) => {
  const view = await addWizard(page, { offer: 'freeNote', theme: 'dark' });
  await expect(page.locator('iframe')).toBeVisible();
  const frame = await frameOf(page);
  expect(await frame.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(20, 23, 29)');
  const button = view.getByRole('button', { name: 'Claim this offer' });

  await change(page, { theme: 'light', accent: '#ffee00', lang: 'en-IE' });
  await expect(view.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(view.locator('html')).toHaveAttribute('lang', 'en-IE');
  await expect(button).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expectAccessible(frame);

  await change(page, { accent: 'not a colour', lang: null });
  await expect(button).toHaveCSS('background-color', 'rgb(36, 81, 214)');
  await expect(view.locator('html')).toHaveAttribute('lang', 'en');
  expect(await events(page, 'ready')).toHaveLength(1);
});

test('a change of language in the middle of the form keeps even a secret', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
  await claimAsMember(view);
  await passWorkspace(view);
  const password = view.locator('[name="/adminPassword"]');
  await password.fill('hunter2-hunter2');
  await change(page, { lang: 'fr' });
  await expect(heading(view)).toHaveText('Choisissez vos paramètres');
  await expect(password).toHaveValue('hunter2-hunter2');
});

test('a new offer replaces the old one, and leaves the history alone', async ({ page }) => {
  const view = await addWizard(page, { offer: 'freeNote' });
  await expect(heading(view)).toContainText('Margin Notes');
  const entries = await page.evaluate('history.length');
  await change(page, { offer: 'paidChat' });
  await expect(heading(view)).toContainText('Porch Helpdesk');
  await change(page, { offer: '../preview' });
  await expect(heading(view)).toHaveText('We cannot find this offer');
  await expect
    .poll(() => events(page, 'error'))
    .toEqual([{ name: 'error', offer: '../preview', reason: 'unknown' }]);
  expect(await page.evaluate('history.length')).toBe(entries);
});

test('moving the element doubles no frame, order or completion', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer();
  const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
  const move = async (readyCount) => {
    await page.locator('offer-wizard').evaluate((element) => element.parentElement.prepend(element));
    await expect.poll(() => events(page, 'ready')).toHaveLength(readyCount);
  };
  await claimAsMember(view);
  await move(2);
  await passWorkspace(view);
  await expectStep(view, 'review');
  await pressMainButton(view);
  await expectStep(view, 'done');
  await move(3);
  await expect.poll(() => page.evaluate('messages.filter(({ type }) => type === "complete").length')).toBe(2);
  expect(await events(page, 'complete')).toHaveLength(1);
  await expect(page.locator('iframe')).toHaveCount(1);
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
});

test('two embeds keep their own offer, look and events', async ({ page, sandbox, email }) => {
  const first = await addWizard(
    page,
    { id: 'first', offer: 'freeNote', theme: 'dark' },
    await sandbox.token(email),
  );
  const second = await addWizard(page, { id: 'second', offer: 'paidChat' });
  await claimAsMember(first);
  await expectStep(second, 'offer');
  await expect(second.getByText('Signed in as')).toHaveCount(0);
  await expect(second.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const reached = async () => (await events(page, 'step')).filter(({ step }) => step === 'workspace');
  await expect.poll(reached).toEqual([{ name: 'step', offer: 'freeNote', step: 'workspace' }]);
});

test('a page can open and close the dialog itself, and a dialog that moves stays modal', async ({ page }) => {
  const view = await addWizard(page, { offer: 'freeNote', mode: 'modal', open: true });
  await expectStep(view, 'offer');
  await page.locator('offer-wizard').evaluate((element) => document.body.append(element));
  await expect(page.locator('dialog:modal iframe')).toBeVisible();
  await change(page, { open: false });
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect.poll(() => events(page, 'close')).toHaveLength(1);
});

test('Escape clears a search before it closes the dialog, and the index leaves the history alone', async ({
  page,
  sandbox,
  email,
}) => {
  const view = await addWizard(
    page,
    { offer: 'hugeForm', mode: 'modal', open: true },
    await sandbox.token(email),
  );
  const entries = await page.evaluate('history.length');
  await reachFormAsMember(view);
  await click(view, view.getByRole('button', { name: /^All settings/ }));
  await click(view, view.locator('.form-index').getByText('Basket'));
  await view.getByRole('searchbox').fill('port');
  await page.keyboard.press('Escape');
  await expect(view.getByRole('searchbox')).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await page.evaluate('messages.filter(({ type }) => type === "escape").length')).toBe(1);
  expect(await page.evaluate('history.length')).toBe(entries);
});

test('a frame that reloads shakes hands again', async ({ page }) => {
  const view = await addWizard(page, { offer: 'freeNote', theme: 'dark' });
  await expectStep(view, 'offer');
  await (await frameOf(page)).evaluate('setTimeout(() => location.reload())');
  await expect.poll(() => events(page, 'ready')).toHaveLength(2);
  await expect(view.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('nothing of the offer is in the frame, or on show, before the handshake', async ({ page }) => {
  const held = new Promise<any>((resolve) => page.route('**/start-framed*.js', resolve));
  const reply = page.waitForResponse('**/i/freeNote');
  const view = await addWizard(page, { offer: 'freeNote' });
  const route = await held;
  expect(await (await reply).text()).not.toContain('Margin Notes');
  await expect(page.locator('iframe')).toBeHidden();
  await route.continue();
  await expect(heading(view)).toContainText('Margin Notes');
  await expect(page.locator('iframe')).toBeVisible();
});

test('a page of its own never loads the frame side', async ({ page, sandbox }) => {
  const loaded: string[] = [];
  page.on('request', (request) => loaded.push(request.url()));
  await expectStep(await addWizard(page, { offer: 'freeNote' }), 'offer');
  expect(loaded.splice(0).join()).toContain('start-framed');
  await page.goto(`${sandbox.url}/i/freeNote`, { waitUntil: 'networkidle' });
  await expectStep(page, 'offer');
  expect(loaded.join()).not.toContain('start-framed');
});
