import { expect, test } from './support/fixtures';
import { claim, expectStep, heading, orderWithoutForm } from './support/journey';
import { seedSession } from './support/seed-session';

const DRAFT = /\/order_drafts\/[^/:]+$/;
const ANY_DRAFT_CALL = /\/order_drafts\/[^/]+$/;

const rewrite = (page, pattern, change) =>
  page.route(pattern, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, json: change(await response.json()) });
  });

test('a status from a newer platform is a wait, not a blank page', async ({ page, sandbox, email }) => {
  await claim(page, sandbox, await sandbox.createOffer(), email);
  await expectStep(page, 'workspace');
  await rewrite(page, DRAFT, (draft) => ({
    ...draft,
    status: 'legal_review',
    reviewer: { id: 1 },
    delivery: 7,
  }));
  await page.reload();
  await expect(heading(page)).toHaveText('Your order is being processed');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await expectStep(page, 'workspace');
});

test('addresses from the platform that are not http(s) are not linked', async ({ page, sandbox, email }) => {
  const url = 'javascript:alert(1)';
  await rewrite(page, /\/installs\//, (install) => ({
    ...install,
    html_url: url,
    urls: [{ hostname: 'odd.example', url, status: 'active' }],
  }));
  await orderWithoutForm(page, sandbox, await sandbox.createOffer(), email);
  await expect(page.getByText('odd.example')).toBeVisible();
  await expect(page.locator('main').getByRole('link')).toHaveCount(0);
});

for (const status of [401, 403]) {
  test(`the draft alone is enough when the extras answer ${status}`, async ({ page, sandbox, email }) => {
    await page.route(/\/v1\/(installs\/|operations\/|order_drafts\?)/, (route) =>
      route.fulfill({ status, body: 'No' }),
    );
    await orderWithoutForm(page, sandbox, await sandbox.createOffer({ simulate: { step_ms: 400 } }), email);
    await expect(page.getByRole('link', { name: /^Open/ }).first()).toBeVisible();
    await expect(page.getByText('Your sign-in has run out')).toBeHidden();
  });
}

test('a list of orders that keeps failing does not stop a new one', async ({ page, sandbox, email }) => {
  await sandbox.addFault({ email, kind: '5xx', operation: 'orderDrafts.list', rate: 1 });
  await claim(page, sandbox, await sandbox.createOffer(), email);
  await expectStep(page, 'workspace');
});

test('a finished order without a delivery finds its app through the operation', async ({
  page,
  sandbox,
  email,
}) => {
  await rewrite(page, ANY_DRAFT_CALL, (draft) => ({ ...draft, delivery: undefined }));
  await orderWithoutForm(page, sandbox, await sandbox.createOffer(), email);
  await expect(page.getByRole('link', { name: /^Open/ }).first()).toBeVisible();
  await expect(page.getByRole('link', { name: /dashboard/ })).toBeVisible();
});

test('an address that is reported only after the end still appears', async ({ page, sandbox, email }) => {
  await rewrite(page, ANY_DRAFT_CALL, (draft) => ({ ...draft, delivery: { ...draft.delivery, urls: [] } }));
  let isLate = true;
  await rewrite(page, /\/installs\//, (install) => (isLate ? { ...install, urls: [] } : install));
  await orderWithoutForm(page, sandbox, await sandbox.createOffer(), email);
  await expect(page.getByText('no public address')).toBeVisible();
  isLate = false;
  await expect(page.getByRole('link', { name: /^Open/ }).first()).toBeVisible();
});

test('the failed step appears although the operation lags behind the draft', async ({
  page,
  sandbox,
  email,
}) => {
  let lags = true;
  await rewrite(page, /\/operations\//, (operation) => (lags ? { done: false } : operation));
  await orderWithoutForm(
    page,
    sandbox,
    await sandbox.createOffer({ simulate: { fail: 'install_failed' } }),
    email,
  );
  await expect(heading(page)).toHaveText('The install failed');
  await page.waitForResponse(/\/operations\//);
  lags = false;
  await expect(page.getByText('Failed step')).toBeVisible();
});

test('a customer whose token is silent about verification is still told to verify', async ({
  page,
  sandbox,
  email,
}) => {
  await seedSession(page, await sandbox.token(email, { verified: false }), { emailVerified: undefined });
  await page.goto((await sandbox.createOffer({ allowed_emails: [email] })).url);
  await expect(heading(page)).toHaveText('Verify your email address');
});
