import { inSeconds, PREFILLS, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { claim, expectStep, heading, press, pressMainButton, signIn } from './support/journey';
import { seedSession } from './support/seed-session';

async function expectDeadEnd(page, title) {
  await expect(heading(page)).toHaveText(title);
  await expectStep(page, 'unavailable');
  await expectAccessible(page);
}

for (const [title, terms] of Object.entries({
  'This offer has expired': { expires_at: inSeconds(-60) },
  'This offer was withdrawn': { status: 'archived' },
  'This offer is used up': { status: 'redeemed' },
})) {
  test(`before sign-in: ${title}`, async ({ page, sandbox }) => {
    await page.goto((await sandbox.createOffer(terms)).url);
    await expectDeadEnd(page, title);
    await expect(page.getByText('Test App', { exact: true })).toBeVisible();
  });
}

for (const [title, terms] of Object.entries({
  'This offer was not approved': { approval_state: 'rejected' },
  'This offer is blocked': { blocking_reasons: ['price_out_of_range'] },
})) {
  test(`after sign-in: ${title}`, async ({ page, sandbox, email }) => {
    await claim(page, sandbox, await sandbox.createOffer(terms), email);
    await expectDeadEnd(page, title);
  });
}

test('an offer that awaits approval can be claimed once it is approved', async ({ page, sandbox, email }) => {
  const offer = await sandbox.createOffer({ approval_state: 'pending' });
  await claim(page, sandbox, offer, email);
  await expectDeadEnd(page, 'This offer is awaiting approval');
  await press(page, 'Check again');
  await expect(page.getByRole('status')).toContainText('nothing has changed');
  await sandbox.changeOffer(offer, { approval_state: 'approved' });
  await press(page, 'Check again');
  await expectStep(page, 'workspace');
});

test('a mangled link works, but the hash is case-sensitive', async ({ page, sandbox }) => {
  const { url } = await sandbox.createOffer({ short_hash: 'MangLed1' });
  for (const ending of [
    '/',
    '.',
    ').',
    '%3E',
    '%5D,',
    '?utm_source=mail',
    '&utm_source=mail',
    '/?fbclid=1#x',
    '%E2%80%9D',
    '%',
  ]) {
    await page.goto(url + ending);
    await expect(heading(page), ending).toHaveText('Install Test App');
  }
  await page.goto(url.toLowerCase());
  await expectDeadEnd(page, 'We cannot find this offer');
});

test('an unreachable service offers Retry', async ({ page, sandbox }) => {
  const offer = await sandbox.createOffer();
  // The bare shell, as static hosting sends it, so that the browser is the one to resolve.
  await page.route(offer.url, async (route) =>
    route.fulfill({ response: await route.fetch({ url: `${sandbox.url}/auth/callback` }) }),
  );
  await page.route('**/offers:resolve*', (route) =>
    route.fulfill({ status: 502, body: '<h1>Bad gateway</h1>' }),
  );
  await page.goto(offer.url);
  await expectDeadEnd(page, 'We cannot reach the service');
  await page.unroute('**/offers:resolve*');
  await press(page, 'Retry');
  await expectStep(page, 'offer');
});

test('the allowlist stops another address, which receives no pre-fill and can switch account', async ({
  page,
  sandbox,
  email,
}) => {
  const invited = `invited-${email}`;
  const offer = await sandbox.createOffer({ ...WITH_FORM, allowed_emails: [invited] });
  const replies = [];
  await page.route(/\/v1\/|\/i\//, async (route) => {
    const response = await route.fetch();
    replies.push(await response.text());
    await route.fulfill({ response });
  });
  await claim(page, sandbox, offer, email);

  await expectDeadEnd(page, 'This offer is for another email address');
  await expect(page.getByText('Test App', { exact: true })).toBeVisible();
  await expect(page.locator('main')).toContainText(email);
  expect(replies.join()).not.toContain(PREFILLS.plan.value);
  expect(replies.join()).not.toContain(invited);
  expect((await sandbox.inspect(offer)).drafts).toEqual([]);

  await press(page, 'Switch account');
  await signIn(page, sandbox, invited);
  await expectStep(page, 'workspace');
  expect(replies.join()).toContain(PREFILLS.plan.value);
});

test('an unverified address is told to verify only when the platform refuses it', async ({
  page,
  sandbox,
  email,
}) => {
  await seedSession(page, await sandbox.token(email, { verified: false }));
  await page.goto((await sandbox.createOffer()).url);
  await pressMainButton(page);
  await expectStep(page, 'workspace');

  await page.goto((await sandbox.createOffer({ allowed_emails: [email] })).url);
  await expectDeadEnd(page, 'Verify your email address');
  await expect(page.locator('main')).toContainText(email);
});
