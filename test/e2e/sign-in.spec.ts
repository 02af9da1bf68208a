import { PREFILLS, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  heading,
  passWorkspace,
  press,
  pressMainButton,
  reachForm,
  signIn,
  siteName,
  stored,
} from './support/journey';

test('sign-in uses PKCE, and reload and Back work after the callback', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer();
  const authorizing = page.waitForRequest(/code_challenge_method=S256/);
  const callback = page.waitForRequest(/\/auth\/callback\?/);
  await claim(page, sandbox, offer, email);
  expect((await authorizing).url()).not.toContain(offer.short_hash);
  await expectStep(page, 'workspace');
  await expect(page).toHaveURL(offer.url);

  await page.reload();
  await expectStep(page, 'workspace');
  await page.goto((await callback).url());
  await expectStep(page, 'workspace');
  while (await page.evaluate('navigation.canGoBack')) {
    await page.goBack();
    await expect(page.locator('main')).toBeVisible();
  }
  await expect(page).toHaveURL(offer.url);
  await expectStep(page, 'workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
});

test('tokens stay out of localStorage, and signing out clears every tab', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  const authorized = page.waitForRequest((request) => 'authorization' in request.headers());
  await reachForm(page, sandbox, offer, email, claim);
  const token = (await authorized).headers().authorization.replace('Bearer ', '');
  await siteName(page).fill('my-shop');
  await expect.poll(() => stored(page, 'localStorage')).toContain('my-shop');
  expect(await stored(page, 'localStorage')).not.toContain(token);
  const second = await context.newPage();
  await second.goto(offer.url);
  await expectStep(second, 'configure');

  await siteName(page).fill('my-shop-2');
  await press(page, 'Sign out');
  await expect(page.getByText('You are signed out.')).toBeVisible();
  await expectStep(page, 'offer');
  await expectStep(second, 'offer');
  expect(await page.evaluate('Object.keys(localStorage).sort()')).toEqual([
    'offer-wizard:signed-out',
    'offer-wizard:signed-out:frame',
  ]);
  for (const tab of [page, second]) expect(await stored(tab, 'sessionStorage')).not.toMatch(/token|@/i);

  await pressMainButton(page);
  await signIn(page, sandbox, `other-${email}`);
  await expectStep(page, 'workspace');
});

test('signing out after using an offer up does not offer it again', async ({ page, sandbox, email }) => {
  await claim(page, sandbox, await sandbox.createOffer({ max_uses: 1 }), email);
  await passWorkspace(page);
  await expectStep(page, 'review');
  // The customer signs out before the page has heard that the offer is used up.
  await page.route(/offers:resolve/, (route) => route.request().headers().authorization || route.continue());
  await pressMainButton(page);
  await expectStep(page, 'done');
  await press(page, 'Sign out');
  await expectStep(page, 'unavailable');
  await expect(page.getByRole('button', { name: 'Claim this offer' })).toHaveCount(0);
});

test('a callback that began elsewhere explains itself', async ({ page, sandbox }) => {
  await page.goto(`${sandbox.url}/auth/callback?code=x&state=y&returnTo=/elsewhere`);
  await expect(heading(page)).toHaveText('Open your offer link again');
  await expectAccessible(page);
});

test('a sign-in that comes back in another tab is finished there, at its own offer', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const [offer, laterOffer] = [await sandbox.createOffer(), await sandbox.createOffer()];
  const later = await context.newPage();
  for (const [tab, { url }] of [
    [page, offer],
    [later, laterOffer],
  ]) {
    await tab.goto(`${url}?lang=de`);
    await pressMainButton(tab);
    await tab.getByLabel('Email', { exact: true }).waitFor();
  }
  expect(page.url()).not.toContain(offer.short_hash);

  const fresh = await context.newPage();
  await fresh.goto(page.url());
  await signIn(fresh, sandbox, email);
  await expect(fresh).toHaveURL(`${offer.url}?lang=de`);
  await expect(fresh.getByText(`Angemeldet als ${email}`)).toBeVisible();
  await expectStep(fresh, 'workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
  expect(await stored(fresh, 'localStorage')).not.toContain(`/i/${offer.short_hash}`);

  const unknown = await context.newPage();
  await unknown.goto(`${sandbox.url}/auth/callback?code=x&state=y`);
  await expect(unknown).toHaveURL(`${laterOffer.url}?lang=de`);
  await expectStep(unknown, 'offer');
});

test('the token is asked for while config.json is still on its way, with no device-flow code', async ({
  page,
  sandbox,
  email,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto((await sandbox.createOffer()).url);
  await pressMainButton(page);
  await page.getByLabel('Email', { exact: true }).waitFor();
  const token = page.waitForResponse(/\/oauth2\/token$/);
  await page.route('**/config.json', (route) => token.then(() => route.continue()));
  // Without the server's data, the page starts as it does from static files.
  await page.addInitScript(() =>
    document.addEventListener('readystatechange', () =>
      document.getElementById('root')?.removeAttribute('data-boot'),
    ),
  );
  const config = page.waitForResponse('**/config.json');
  await signIn(page, sandbox, email);
  await config;
  await expectStep(page, 'workspace');
  expect(scripts.filter((url) => /assets\/device/.test(url))).toEqual([]);
});

test('a refused sign-in returns to the offer with a way to try again', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer();
  const authorizing = page.waitForRequest(/code_challenge=/);
  await page.goto(offer.url);
  await pressMainButton(page);
  const state = new URL((await authorizing).url()).searchParams.get('state');
  await page.getByLabel('Email', { exact: true }).waitFor();
  const { oidc } = await (await fetch(`${sandbox.url}/config.json`)).json();
  await page.goto(
    `${sandbox.url}/auth/callback?${new URLSearchParams({ error: 'access_denied', state, iss: oidc.issuer })}`,
  );
  await expect(page.getByRole('alert')).toContainText('cancelled or refused');
  await press(page, 'Retry');
  await signIn(page, sandbox, email);
  await expectStep(page, 'workspace');
});

test('an expired token is renewed unnoticed, and the pre-fills still arrive', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await sandbox.addFault({ email, kind: 'expired-token', operation: 'offers.resolve', times: 1 });
  await claim(page, sandbox, offer, email);
  await expectStep(page, 'workspace');
  await pressMainButton(page);
  await expect(page.locator('[name="/plan"]')).toHaveValue(PREFILLS.plan.value);
  await sandbox.addFault({
    email,
    kind: 'expired-token',
    operation: 'orderDrafts.submitConfigure',
    times: 1,
  });
  await siteName(page).fill('shop');
  await confirmForm(page);
  await expectStep(page, 'done');
});

test('when renewal is refused, sign-in is asked for once and the answers are kept', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email, claim);
  await siteName(page).fill('shop');
  let renewals = 0;
  await page.route('**/token', (route) => {
    if (!route.request().postData().includes('refresh_token')) return route.fallback();
    renewals++;
    return route.fulfill({ status: 400, json: { error: 'invalid_grant' } });
  });
  await sandbox.addFault({
    email,
    kind: 'expired-token',
    operation: 'orderDrafts.submitConfigure',
    times: 1,
  });
  await confirmForm(page);
  await expect(page.getByText('Your sign-in has run out')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Sign in again');
  await expect(page.getByText('Your sign-in has run out')).toBeHidden();
  await press(page, 'Confirm and continue');
  await expectStep(page, 'done');
  expect(renewals).toBe(1);
  expect((await sandbox.inspect(offer)).installs[0].field_values.site).toBe('shop');
});
