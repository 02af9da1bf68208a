import { WITH_FORM } from '../support/offers';
import { expect } from './support/fixtures';
import {
  click,
  expectStep,
  heading,
  passWorkspace,
  press,
  pressMainButton,
  signIn,
  siteName,
} from './support/journey';
import {
  addWizard,
  claimAsMember,
  claimInPopup,
  events,
  frameOf,
  openEmptyPage,
  openPopup,
  reachFormAsMember,
  record,
  setToken,
  tokenRequests,
} from './support/marketplace';
import { test } from './support/profile-pages';

test.beforeEach(async ({ page, sandbox }) => {
  await record(page);
  await openEmptyPage(page, sandbox);
});

const reasons = async (page) => (await events(page, 'error')).map(({ reason }) => reason);

test.describe('in a popup', () => {
  async function expectWayOut(page, view, reason) {
    await expect(view.getByRole('alert').getByRole('button', { name: 'Retry' })).toBeVisible();
    await expect(view.getByRole('link', { name: /^Continue in a new tab/ })).toBeVisible();
    await expect(view.locator('.spinner')).toHaveCount(0);
    await expect.poll(() => reasons(page)).toEqual([reason]);
  }

  test('a blocked one offers a new tab', async ({ page }) => {
    const view = await addWizard(page, { offer: 'freeNote' });
    await expectStep(view, 'offer');
    await (await frameOf(page)).evaluate('window.open = () => null');
    await pressMainButton(view);
    await expectWayOut(page, view, 'popupBlocked');
    const tab = await openPopup(page, () => click(view, view.getByRole('link', { name: /new tab/ }).first()));
    await expect(heading(tab)).toContainText('Margin Notes');
  });

  test('a closed one is reported in view, and can be tried again', async ({ page, sandbox, email }) => {
    await page.setViewportSize({ width: 320, height: 400 });
    const view = await addWizard(page, { offer: 'freeNote' });
    const popup = await openPopup(page, () => pressMainButton(view));
    await popup.getByLabel('Email').waitFor();
    await page.evaluate('scrollTo(0, 10_000)');
    await popup.close();
    await expectWayOut(page, view, 'popupClosed');
    await expect(view.getByRole('alert')).toBeInViewport({ ratio: 0.95 });
    await signIn(await openPopup(page, () => press(view, 'Retry')), sandbox, email);
    await expectStep(view, 'workspace');
  });

  test('a slow one still succeeds', async ({ page, context, sandbox, email }) => {
    await context.clock.install();
    const view = await addWizard(page, { offer: 'freeNote' });
    const popup = await openPopup(page, () => pressMainButton(view));
    await popup.getByLabel('Email').waitFor();
    await context.clock.fastForward('20:00');
    await expect(view.getByText('Finish signing in')).toBeVisible();
    await signIn(popup, sandbox, email);
    await expectStep(view, 'workspace');
    await expect.poll(() => popup.isClosed()).toBe(true);
  });

  test('one cut off by Cross-Origin-Opener-Policy leads on through a new tab', async ({
    page,
    context,
    sandbox,
    email,
  }) => {
    await context.route(
      '**/oauth2/authorize?*',
      (route) =>
        route.fulfill({
          headers: { 'cross-origin-opener-policy': 'same-origin', 'content-type': 'text/html' },
          body: '<a href="">Go on</a>',
        }),
      { times: 1 },
    );
    const view = await addWizard(page, { offer: 'freeNote' });
    const popup = await openPopup(page, () => pressMainButton(view));
    await popup.getByRole('link', { name: 'Go on' }).click();
    await expectWayOut(page, view, 'popupClosed');
    await signIn(popup, sandbox, email);
    await expect(heading(popup)).toHaveText('Go back to your offer');

    const tab = await openPopup(page, () =>
      click(view, view.getByRole('link', { name: /^Continue in a new tab/ })),
    );
    await expectStep(tab, 'offer');
    await pressMainButton(tab);
    await expectStep(tab, 'workspace');
  });

  test('one sign-in serves every embed on the page', async ({ storingPage: page, sandbox, email }) => {
    await openEmptyPage(page, sandbox);
    const first = await addWizard(page, { id: 'first', offer: 'freeNote' });
    const second = await addWizard(page, { id: 'second', offer: 'paidChat' });
    await expectStep(second, 'offer');
    await claimInPopup(page, first, sandbox, email);
    await expectStep(first, 'workspace');
    await expect(second.getByText(`Signed in as ${email}`)).toBeVisible();
    await expectStep(second, 'offer');
  });
});

test.describe('with getToken', () => {
  test('a refused token is asked for again, once', async ({ page, sandbox, email }) => {
    const view = await addWizard(page, { offer: 'freeNote' }, await sandbox.token(email));
    await claimAsMember(view);
    await expect(view.getByLabel('Workspace name')).toBeVisible();
    await setToken(page, await sandbox.token(email));
    await sandbox.addFault({ kind: 'expired-token', email });
    await passWorkspace(view);
    await expectStep(view, 'configure');
    expect(await tokenRequests(page)).toEqual([
      { interactive: false, refresh: false },
      { interactive: false, refresh: true },
    ]);
    await expect(view.getByRole('button', { name: 'Sign out' })).toHaveCount(0);
  });

  test('one that is set late, throws or gives nothing can be tried again', async ({
    page,
    sandbox,
    email,
    expectedErrors,
  }) => {
    expectedErrors.push(/getToken failed.*no session/s);
    const view = await addWizard(page, { offer: 'freeNote' });
    await expectStep(view, 'offer');
    const complaint = page.waitForEvent('console', (message) => message.text().includes('getToken failed'));
    await page.locator('offer-wizard').evaluate((element) => {
      element.getToken = () => {
        if (window.token === undefined) throw new Error('no session');
        return window.token;
      };
    });
    await complaint;
    await setToken(page, null);
    await pressMainButton(view);
    await expect(view.getByRole('alert')).toContainText('Make sure that you are signed in to this site');
    await expect.poll(() => reasons(page)).toEqual(['noToken']);
    await setToken(page, await sandbox.token(email));
    await press(view, 'Retry');
    await expectStep(view, 'workspace');
  });

  test('a renewal that brings another customer takes the first one’s order off the page', async ({
    page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
    const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
    await reachFormAsMember(view);
    await siteName(view).fill('First shop');
    await pressMainButton(view);
    await expectStep(view, 'review');
    await setToken(page, await sandbox.token(`other-${email}`));
    await sandbox.addFault({ kind: 'expired-token', email, operation: 'orderDrafts.submitConfigure' });
    await pressMainButton(view);
    await expect(view.getByText(`Signed in as other-${email}`)).toBeVisible();
    await expectStep(view, 'offer');
    expect((await sandbox.inspect(offer)).installs).toEqual([]);
  });
});
