import { WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  heading,
  passWorkspace,
  press,
  pressMainButton,
  siteName,
} from './support/journey';
import { addWizard, openPopup, record } from './support/marketplace';
import { signInAtMock, signInAtOidcProvider, test } from './support/providers';

const WRONG_ADDRESS = 'This offer is for another email address';

async function claimAt(page, link, email, signIn = signInAtMock) {
  await page.goto(link);
  await expectStep(page, 'offer');
  await pressMainButton(page);
  await signIn(page, email);
}

for (const proxyApi of [false, true]) {
  test(`oidc-provider: another account, a renewal, a whole order and sign-out, with proxyApi ${proxyApi}`, async ({
    page,
    sandbox,
    email,
    withOidcProvider,
  }) => {
    const { link, grants } = await withOidcProvider(proxyApi);
    const offer = await sandbox.createOffer({ ...WITH_FORM, allowed_emails: [email] });
    await claimAt(page, link(offer), `other-${email}`, signInAtOidcProvider);
    await expect(heading(page)).toHaveText(WRONG_ADDRESS);
    await press(page, 'Switch account');
    await press(page, 'Yes, sign me out');
    await signInAtOidcProvider(page, email);
    await passWorkspace(page);
    await siteName(page).fill('shop');
    await sandbox.addFault({ email, kind: 'expired-token', operation: 'orderDrafts.submitConfigure' });
    await confirmForm(page);
    await expectStep(page, 'done');
    expect((await sandbox.inspect(offer)).installs).toMatchObject([
      { customer_email: email, field_values: { site: 'shop' } },
    ]);
    // This provider issues a refresh token only for `prompt=consent`.
    expect(grants.at(-1)).toBe('refresh_token');
    await press(page, 'Sign out');
    await press(page, 'Yes, sign me out');
    await expect(page.getByText('You are signed out.')).toBeVisible();
    expect(grants).toContain('revoked');
    // Only the provider's own session could let the next person in now.
    await page.evaluate('localStorage.clear()');
    const next = await page.context().newPage();
    await claimAt(next, link(await sandbox.createOffer()), `next-${email}`, signInAtOidcProvider);
    await expect(next.getByText(`Signed in as next-${email}`)).toBeVisible();
  });
}

test('the return from sign-in makes the token call and no other', async ({
  page,
  sandbox,
  email,
  withMock,
}) => {
  const { link, calls } = await withMock({ claims: { email_verified: undefined } });
  await claimAt(page, link(await sandbox.createOffer()), email);
  await expectStep(page, 'workspace');
  await page.reload();
  await expectStep(page, 'workspace');
  expect(calls.slice(calls.indexOf('POST /authorize') + 1)).toEqual(['POST /token']);
});

test('userinfo is asked for an address that neither token has', async ({
  page,
  sandbox,
  email,
  withMock,
  expectedErrors,
}) => {
  const { link, calls } = await withMock({
    claims: { email: undefined },
    needsAudience: 'none, so tokens are opaque',
  });
  expectedErrors.push(/The token is opaque/);
  await claimAt(page, link(await sandbox.createOffer()), email);
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();
  expect(calls).toContain('GET /userinfo');
});

for (const email_verified of [false, null]) {
  test(`email_verified ${email_verified}: the platform decides`, async ({
    page,
    sandbox,
    email,
    withMock,
  }) => {
    const { link } = await withMock({ claims: { email_verified }, verified: false });
    await claimAt(page, link(await sandbox.createOffer()), email);
    await expectStep(page, 'workspace');
    await page.goto(link(await sandbox.createOffer({ allowed_emails: [email] })));
    await expect(heading(page)).toHaveText('Verify your email address');
  });
}

test('Auth0: audience gets a token that the API takes', async ({ page, sandbox, email, withMock }) => {
  const { link } = await withMock(
    { needsAudience: 'https://api.example' },
    { audience: 'https://api.example' },
  );
  await claimAt(page, link(await sandbox.createOffer()), email);
  await expectStep(page, 'workspace');
});

test('Auth0: without audience, the service is called misconfigured and the log says why', async ({
  page,
  sandbox,
  email,
  withMock,
  expectedErrors,
}) => {
  const reason = /401 to a token that was just issued.*opaque.*oidc.audience/;
  expectedErrors.push(reason);
  const logged = page.waitForEvent('console', (message) => reason.test(message.text()));
  const { link } = await withMock({ needsAudience: 'https://api.example' });
  await claimAt(page, link(await sandbox.createOffer()), email);
  await expect(heading(page)).toHaveText('This service is misconfigured');
  await logged;
  await expectAccessible(page);
  await page.reload();
  await expect(heading(page)).toHaveText('This service is misconfigured');
  await expect(page.getByRole('button', { name: 'Sign in again' })).toHaveCount(0);
});

test("a refused code is logged with the provider's error", async ({ page, sandbox, email, withMock }) => {
  const { link } = await withMock({
    tokenError: { error: 'invalid_request', error_description: 'client_secret is missing.' },
  });
  const logged = page.waitForEvent('console', (message) => message.text().startsWith('Sign-in failed'));
  await claimAt(page, link(await sandbox.createOffer()), email);
  await expect(page.getByRole('alert')).toContainText('Sign-in did not complete');
  expect((await logged).text()).toContain('invalid_request, client_secret is missing.');
});

const SWITCHES = [
  ['Cognito ignores prompt=login', { likeCognito: true }, ['consent', 'login consent']],
  [
    'Entra takes one prompt',
    { onePrompt: true, discovery: { cloud_instance_name: 'x' } },
    ['consent', 'login'],
  ],
] as const;

for (const [name, quirks, prompts] of SWITCHES) {
  test(`${name}, and Switch account still works`, async ({ page, sandbox, email, withMock }) => {
    const { link, authorizations } = await withMock(quirks, { scope: 'openid email offline_access' });
    await claimAt(page, link(await sandbox.createOffer({ allowed_emails: [email] })), `other-${email}`);
    await press(page, 'Switch account');
    await signInAtMock(page, email);
    await expectStep(page, 'workspace');
    expect(authorizations.map(({ prompt }) => prompt)).toEqual(prompts);
  });
}

test('Switch account works at the second try where the sign-out address is not registered', async ({
  page,
  sandbox,
  email,
  withMock,
}) => {
  const { link } = await withMock({ refusesLogout: true });
  await claimAt(page, link(await sandbox.createOffer({ allowed_emails: [email] })), `other-${email}`);
  await press(page, 'Switch account');
  await expect(heading(page)).toHaveText('This return address is not registered');
  await page.goBack();
  await press(page, 'Switch account');
  await signInAtMock(page, email);
  await expectStep(page, 'workspace');
});

test('Cognito: Switch account works in the popup of an embed', async ({
  page,
  sandbox,
  email,
  hostWithMock,
}) => {
  const host = await hostWithMock({ likeCognito: true });
  await record(page);
  await page.goto(host);
  const view = await addWizard(page, {
    offer: (await sandbox.createOffer({ allowed_emails: [email] })).short_hash,
  });
  await expectStep(view, 'offer');
  await signInAtMock(await openPopup(page, () => pressMainButton(view)), `other-${email}`);
  await expect(heading(view)).toHaveText(WRONG_ADDRESS);
  await signInAtMock(await openPopup(page, () => press(view, 'Switch account')), email);
  await expectStep(view, 'workspace');
});
