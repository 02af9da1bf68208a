import { WITH_FORM } from '../support/offers';
import { expect } from './support/fixtures';
import {
  expectStep,
  passWorkspace,
  press,
  pressMainButton,
  returnToTab,
  signIn,
  siteName,
  stored,
} from './support/journey';
import {
  addWizard,
  claimInPopup,
  frameOf,
  openEmptyPage,
  openPopup,
  openProduct,
  reachFormAsMember,
  record,
  setToken,
  tokenRequests,
} from './support/marketplace';
import { test } from './support/profile-pages';

const hostButton = (page, name) => page.locator('.session').getByRole('button', { name });

async function signOutOfMarketplace(page) {
  await hostButton(page, 'Sign out').click();
  await expect(hostButton(page, 'Sign in')).toBeVisible();
}

async function typeSiteName(page, view, text) {
  await siteName(view).fill(text);
  await expect.poll(async () => stored(await frameOf(page), 'localStorage')).toContain(text);
}

async function expectGuest(view) {
  await expect(view.getByRole('button', { name: 'Claim this offer' })).toBeVisible();
  await expect(view.getByText('Signed in as')).toBeHidden();
}

/** A hosted wizard on the form, whose host gives whatever `setToken` last set. */
async function memberOnForm(page, sandbox, email) {
  const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
  await record(page);
  await openEmptyPage(page, sandbox);
  const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
  await reachFormAsMember(view);
  await siteName(view).fill('first-shop');
  return { offer, view };
}

for (const member of ['the same customer', 'another customer']) {
  test(`a guest's popup session does not outlast a marketplace session of ${member}`, async ({
    storingPage: page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
    const view = await openProduct(page, sandbox, offer);
    await claimInPopup(page, view, sandbox, email);
    await passWorkspace(view);
    await typeSiteName(page, view, 'guest-shop');

    const isSame = member === 'the same customer';
    await openProduct(page, sandbox, offer, { member: isSame ? email : `member-${email}` });
    if (isSame) await expect(siteName(view)).toHaveValue('guest-shop');
    else await expect(view.getByText(`Signed in as member-${email}`)).toBeVisible();
    await signOutOfMarketplace(page);

    await expectGuest(view);
    expect((await stored(await frameOf(page), 'localStorage')).includes('guest-shop')).toBe(!isSame);
    await signIn(await openPopup(page, () => pressMainButton(view)), sandbox, `next-${email}`);
    await expect(view.getByText(`Signed in as next-${email}`)).toBeVisible();
    await expectStep(view, 'workspace');
  });
}

test('nor does it where the frame can store nothing', async ({ strictPage: page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const view = await openProduct(page, sandbox, offer);
  await claimInPopup(page, view, sandbox, email);
  await expectStep(view, 'workspace');
  await openProduct(page, sandbox, offer, { member: `member-${email}` });
  await signOutOfMarketplace(page);
  await claimInPopup(page, view, sandbox, `next-${email}`);
  await expect(view.getByText(`Signed in as next-${email}`)).toBeVisible();
});

test('a marketplace session ends the popup session of another tab', async ({
  storingPage: page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const view = await openProduct(page, sandbox, offer);
  await claimInPopup(page, view, sandbox, email);
  await expectStep(view, 'workspace');
  await openProduct(await page.context().newPage(), sandbox, offer, { member: `member-${email}` });
  await expectGuest(view);
});

test('signOut() ends a popup session, even in a dialog that is not open', async ({
  storingPage: page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const view = await openProduct(page, sandbox, offer);
  await claimInPopup(page, view, sandbox, email);
  await expectStep(view, 'workspace');
  await openProduct(page, sandbox, offer, { mode: 'modal' });
  await page.locator('offer-wizard').evaluate((element: any) => element.signOut());
  await expectGuest(await openProduct(page, sandbox, offer));
});

test('a guest’s unanswered Claim starts no order for the member who signs in next', async ({
  storingPage: page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer();
  const view = await openProduct(page, sandbox, offer);
  await (await openPopup(page, () => pressMainButton(view))).close();
  await expect(view.getByRole('alert')).toBeVisible();
  const searched = page.waitForResponse(/order_drafts\?/);
  await openProduct(page, sandbox, offer, { member: email });
  await searched;
  await expectStep(view, 'offer');
  expect(await stored(await frameOf(page), 'sessionStorage')).not.toContain('wanted');
  expect((await sandbox.inspect(offer)).drafts).toEqual([]);
});

test.describe('when the tab becomes visible', () => {
  test('it follows a sign-out in another tab', async ({ page, context, sandbox, email }) => {
    const offer = await sandbox.createOffer(WITH_FORM);
    const view = await openProduct(page, sandbox, offer, { member: email });
    await reachFormAsMember(view);
    // This page has no wizard to tell.
    const other = await context.newPage();
    await openEmptyPage(other, sandbox);
    await signOutOfMarketplace(other);
    await returnToTab(await frameOf(page));
    await expectStep(view, 'offer');
    await expect(view.getByText('Signed in as')).toBeHidden();
  });

  test('it follows a change of user', async ({ page, sandbox, email }) => {
    const { offer, view } = await memberOnForm(page, sandbox, email);
    await setToken(page, await sandbox.token(`next-${email}`));
    await returnToTab(await frameOf(page));
    await expect(view.getByText(`Signed in as next-${email}`)).toBeVisible();
    await expectStep(view, 'offer');
    expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
  });

  test('a new token, or a getToken that fails, leaves the form as it is', async ({
    page,
    sandbox,
    email,
    expectedErrors,
  }) => {
    expectedErrors.push(/getToken failed/);
    const { view } = await memberOnForm(page, sandbox, email);
    const secret = view.locator('[name="/adminPassword"]');
    await secret.fill('only-in-memory');
    const token = await sandbox.token(email);
    await setToken(page, token);
    await returnToTab(await frameOf(page));
    await expect
      .poll(() => tokenRequests(page))
      .toEqual(Array(2).fill({ interactive: false, refresh: false }));

    await page.locator('offer-wizard').evaluate((element: any) => {
      element.getToken = () => Promise.reject(new Error('offline'));
    });
    const failure = page.waitForEvent('console', (message) => message.text().includes('getToken failed'));
    await returnToTab(await frameOf(page));
    await failure;
    await expect(secret).toHaveValue('only-in-memory');
    await pressMainButton(view);
    await expectStep(view, 'review');
    const submitting = page.waitForRequest((request) => request.url().endsWith(':submitConfiguration'));
    await pressMainButton(view);
    expect((await submitting).headers().authorization).toBe(`Bearer ${token}`);
  });

  test('a Claim that found nobody signed in starts no order for whoever then is', async ({
    page,
    sandbox,
    email,
  }) => {
    const offer = await sandbox.createOffer();
    await record(page);
    await openEmptyPage(page, sandbox);
    const view = await addWizard(page, { offer: offer.short_hash }, '');
    await press(view, 'Claim this offer');
    await expect(view.getByRole('alert')).toBeVisible();
    await setToken(page, await sandbox.token(email));
    const searched = page.waitForResponse(/order_drafts\?/);
    await returnToTab(await frameOf(page));
    await searched;
    await expectStep(view, 'offer');
    expect((await sandbox.inspect(offer)).drafts).toEqual([]);
  });
});
