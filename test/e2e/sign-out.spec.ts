import { WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect } from './support/fixtures';
import {
  claim,
  expectStep,
  heading,
  orderWithoutForm,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  signIn,
  siteName,
  stored,
} from './support/journey';
import { addWizard, openPopup } from './support/marketplace';
import { signInAtMock, test } from './support/providers';

async function signOut(view) {
  await press(view, 'Sign out');
  await expect(view.getByText('You are signed out')).toBeVisible();
}

async function claimInNewTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  await press(tab, 'Claim this offer');
  return tab;
}

async function startAtMock(page, url, email) {
  await page.goto(url);
  await pressMainButton(page);
  await signInAtMock(page, email);
  await expectStep(page, 'workspace');
}

test('Better Auth: after Sign out, a new tab asks who is there', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  await orderWithoutForm(page, sandbox, offer, email, claim);
  await expectStep(page, 'done');
  await signOut(page);
  await expect(page).toHaveURL(offer.url);
  await expectAccessible(page);
  expect(await (await page.request.get(`${sandbox.url}/api/auth/get-session`)).json()).toBeNull();

  const asking = context.waitForEvent('request', (request) => request.url().includes('/authorize?'));
  const next = await claimInNewTab(context, offer.url);
  expect(new URL((await asking).url()).searchParams.get('prompt')).toContain('login');
  await signIn(next, sandbox, `next-${email}`);
  await expectStep(next, 'workspace');

  // The new customer is not asked again.
  const later = await context.newPage();
  await later.goto(offer.url);
  await expect(later.getByText(`Signed in as next-${email}`)).toBeVisible();
});

test('a tab that was on another site during the sign-out is signed out too', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email, claim);
  const away = await context.newPage();
  await away.goto(offer.url);
  await expectStep(away, 'configure');
  await away.goto('about:blank');
  await signOut(page);

  await away.goBack();
  await expectStep(away, 'offer');
  await expect(away.getByText('Signed in as')).toBeHidden();
  expect(await stored(away, 'sessionStorage')).not.toContain(email);
});

test('one customer’s Sign out keeps another’s answers, and does not resume them', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
  await reachForm(page, sandbox, offer, email, claim);
  await siteName(page).fill('first-shop');
  await expect.poll(() => stored(page, 'localStorage')).toContain('first-shop');
  const other = await context.newPage();
  await reachForm(other, sandbox, offer, `other-${email}`);
  await siteName(other).fill('second-shop');
  await expect.poll(() => stored(other, 'localStorage')).toContain('second-shop');
  await signOut(other);
  await expectStep(page, 'offer');
  expect(await stored(other, 'localStorage')).not.toContain('second-shop');

  const first = await claimInNewTab(context, offer.url);
  await signIn(first, sandbox, email);
  await expect(siteName(first)).toHaveValue('first-shop');
});

test.describe('a provider that ignores prompt=login', () => {
  test('has its session ended', async ({ page, context, sandbox, email, withMock }) => {
    const url = (await withMock({ likeCognito: true })).link(await sandbox.createOffer({ max_uses: null }));
    await startAtMock(page, url, email);
    await signOut(page);
    const next = await claimInNewTab(context, url);
    await signInAtMock(next, `next-${email}`);
    await expect(next.getByText(`Signed in as next-${email}`)).toBeVisible();
  });

  test('is not believed if it has no end-session endpoint', async ({
    page,
    context,
    sandbox,
    email,
    withMock,
  }) => {
    const { link } = await withMock({ likeCognito: true, noLogout: true });
    const url = link(await sandbox.createOffer({ max_uses: null }));
    await startAtMock(page, url, email);
    await signOut(page);
    await expect(page.getByText('may still be signed in at the sign-in service')).toBeVisible();
    await expectAccessible(page);

    const next = await claimInNewTab(context, url);
    await expect(next.getByRole('alert')).toContainText('the previous customer is still signed in');
    await expect(next.getByText(email)).toBeHidden();
    const provider = await next.getByRole('alert').getByRole('link').getAttribute('href');
    await next.request.get(`${provider}/logout`);
    await press(next, 'Retry');
    await signInAtMock(next, `next-${email}`);
    await expectStep(next, 'workspace');
  });

  test('is visited at the next claim if the sign-out did not reach it', async ({
    page,
    context,
    sandbox,
    email,
    withMock,
  }) => {
    const url = (await withMock({ likeCognito: true })).link(await sandbox.createOffer({ max_uses: null }));
    await startAtMock(page, url, email);
    await page.route('**/logout?*', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<h1>Down</h1>' }),
    );
    await press(page, 'Sign out');
    await expect(heading(page)).toHaveText('Down');
    await page.goBack();
    await expect(page.getByText('may still be signed in at the sign-in service')).toBeVisible();

    const next = await claimInNewTab(context, url);
    await press(next, 'Retry');
    await signInAtMock(next, `next-${email}`);
    await expect(next.getByText(`Signed in as next-${email}`)).toBeVisible();
  });

  test('has its session ended from an embed, at the second try if the window is blocked', async ({
    page,
    sandbox,
    email,
    hostWithMock,
  }) => {
    const host = await hostWithMock({ likeCognito: true });
    await page.goto(host);
    const view = await addWizard(page, { offer: (await sandbox.createOffer({ max_uses: null })).short_hash });
    await signInAtMock(await openPopup(page, () => pressMainButton(view)), email);
    await passWorkspace(view);

    await view.locator('body').evaluate(() => {
      const { open } = window;
      window.open = () => {
        window.open = open;
        return null;
      };
    });
    await press(view, 'Sign out');
    await expect(view.getByRole('alert')).toContainText('could not end your session');
    await press(view, 'Retry');
    await expect(view.getByText('You are signed out.')).toBeVisible();
    await signInAtMock(await openPopup(page, () => pressMainButton(view)), `next-${email}`);
    await expect(view.getByText(`Signed in as next-${email}`)).toBeVisible();
  });
});
