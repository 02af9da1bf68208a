import { WITH_FORM } from '../support/offers';
import { sandboxControl } from '../support/sandbox-control';
import { expectAccessible } from './support/accessibility';
import { test as base } from './support/deployment';
import { expect } from './support/fixtures';
import {
  confirmForm,
  expectStep,
  heading,
  passWorkspace,
  press,
  pressMainButton,
  signIn,
  siteName,
  stored,
} from './support/journey';
import { openPopup, openProduct } from './support/marketplace';
import { startCli } from './support/start-cli';

const test = base.extend<any>({
  /** Opens an offer on a wizard that reaches the sandbox's device flow through its proxy, and claims it. */
  claimWithCode: async ({ page, sandbox, serve }, use) => {
    const deviceFlow = { baseUrl: `${sandbox.url}/api/auth`, clientId: 'offer-wizard', scope: 'platform' };
    const { url } = await serve({ oidc: undefined, deviceFlow, proxyApi: true });
    await use(async (offer) => {
      await page.goto(`${url}/i/${offer.short_hash}`);
      await pressMainButton(page);
      await expect(heading(page)).toHaveText('Approve your sign-in');
    });
  },
});

const shownCode = (view) => view.getByRole('definition').filter({ hasText: /^[A-Z\d]{8}$/ });

/** Opens the approval page, signs in there if `account` is given, and presses `decision`. */
async function decide(page, view, decision, account?) {
  const code = await shownCode(view).textContent();
  const tab = await openPopup(page, () => press(view, 'Open the approval page'));
  if (account) await signIn(tab, account.sandbox, account.email);
  await expect(shownCode(tab)).toHaveText(code);
  await press(tab, decision);
  await expect(tab.getByText('You can close this tab')).toBeVisible();
  await tab.close();
}

const statusWith = async (sandbox, token) =>
  (await fetch(`${sandbox.url}/v1/workspaces`, { headers: { authorization: `Bearer ${token}` } })).status;

const tokenIn = (page) => page.evaluate(() => JSON.parse(sessionStorage['offer-wizard:session']).accessToken);

test('a whole order, through a reload and a lapsed session, ends with the session ended', async ({
  page,
  sandbox,
  email,
  claimWithCode,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await claimWithCode(offer);
  await expect(page.getByRole('status')).toContainText('Waiting for your approval');
  await expectAccessible(page);
  const code = await shownCode(page).textContent();
  await page.reload();
  await expect(shownCode(page)).toHaveText(code!);
  await decide(page, page, 'Approve', { sandbox, email });
  await passWorkspace(page);
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();

  await siteName(page).fill('shop');
  await page.locator('[name="/adminPassword"]').fill('kept-in-memory');
  await sandbox.addFault({ email, kind: 'expired-token', operation: 'orderDrafts.submitConfigure' });
  await confirmForm(page);
  await press(page, 'Sign in again');
  await decide(page, page, 'Approve');
  await expect(shownCode(page)).toBeHidden();
  await pressMainButton(page);
  await expectStep(page, 'done');
  expect((await sandbox.inspect(offer)).installs[0].field_values).toMatchObject({
    site: 'shop',
    adminPassword: 'kept-in-memory',
  });

  const token = await tokenIn(page);
  expect(await stored(page, 'localStorage')).not.toContain(token);
  expect(await statusWith(sandbox, token)).toBe(200);
  await press(page, 'Sign out and end the session');
  await expect(page.getByText('your session has ended')).toBeVisible();
  expect(await statusWith(sandbox, token)).toBe(401);
  expect(await stored(page, 'sessionStorage')).not.toContain(token);

  await expect(page.getByText('The approval site is still signed in')).toBeVisible();
  await expectAccessible(page);
  const site = await openPopup(page, () => page.getByRole('link', { name: /sandbox\/device/ }).click());
  await expect(site.getByText(`Signed in as ${email}`)).toBeVisible();
  await press(site, 'Sign out');
  await expect(site.getByText('Signed in as')).toBeHidden();
  await claimWithCode(await sandbox.createOffer());
  await decide(page, page, 'Approve', { sandbox, email: `next-${email}` });
  await expect(page.getByText(`Signed in as next-${email}`)).toBeVisible();
});

test('denial, expiry and slow_down each have words, and Cancel returns to the offer', async ({
  page,
  sandbox,
  email,
  claimWithCode,
}) => {
  await claimWithCode(await sandbox.createOffer());
  await decide(page, page, 'Deny', { sandbox, email });
  await expect(page.getByRole('alert')).toContainText('The code was declined');
  await press(page, 'Retry');
  await decide(page, page, 'Let the code expire');
  await expect(page.getByRole('alert')).toContainText('The code expired');

  // Better Auth answers the second of two polls in a row with `slow_down`.
  await page.route('**/device/token', (route) => route.fetch().then(() => route.continue()));
  await press(page, 'Retry');
  await expect(page.getByRole('status')).toContainText('asked us to check less often');
  await press(page, 'Cancel');
  await expect(page.getByRole('button', { name: 'Claim this offer' })).toBeVisible();
});

test('an embed signs in with a code, and switching accounts ends the first session', async ({
  page,
  email,
}) => {
  const cli = await startCli(['sandbox', '--port', '0', '--sign-in', 'device']);
  try {
    const sandbox = sandboxControl(cli.url);
    const view = await openProduct(page, sandbox, await sandbox.createOffer({ allowed_emails: [email] }));
    await expectStep(view, 'offer');
    await pressMainButton(view);
    const issued = page.waitForResponse((reply) => reply.url().endsWith('/device/token') && reply.ok());
    await decide(page, view, 'Approve', { sandbox, email: `other-${email}` });
    const first = (await (await issued).json()).access_token;

    await press(view, 'Switch account');
    const tab = await openPopup(page, () => press(view, 'Open the approval page'));
    await tab.getByRole('link', { name: 'Use another account' }).click();
    await signIn(tab, sandbox, email);
    await press(tab, 'Approve');
    await expect(tab.getByText('You can close this tab')).toBeVisible();
    await tab.close();
    await expectStep(view, 'workspace');
    await expect.poll(() => statusWith(sandbox, first)).toBe(401);
  } finally {
    await cli.stop();
  }
});
