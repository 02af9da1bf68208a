import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { expectStep, press, pressMainButton } from './support/journey';

const MARKUP = '<img src=x onerror=alert(1)> & Co';

test.use({ viewport: { width: 320, height: 640 } });

/** Checks the page that has this heading, light and dark. */
async function expectSoundPage(page, heading) {
  await expect(page.getByRole('heading', { level: 1 })).toContainText(heading);
  await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}

test('the front page leads to each sample, and sign-in goes through the inbox', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  await page.goto(sandbox.url);
  await expectSoundPage(page, 'Try offer-wizard');
  const cards = page.getByRole('listitem').getByRole('link');
  const links = await cards.evaluateAll((all) => all.map(({ href }) => href));
  expect(sandbox.output().match(/http:\S+\/(i|claim)\/\w+/g)).toEqual(links);
  expect(await page.evaluate('[...document.images].every((image) => image.naturalWidth > 0)')).toBe(true);

  await cards.first().click();
  await expectStep(page, 'offer');
  await pressMainButton(page);
  await expectSoundPage(page, 'Sign in');
  await page.getByLabel('Email').fill(email);
  await press(page, 'Send code');
  await page.getByLabel('Code').fill('12');
  await press(page, 'Sign in');
  await expect(page.getByRole('alert')).toContainText('That code is not right');
  await expectSoundPage(page, 'Check your mail');

  const [inbox] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'sandbox inbox' }).click(),
  ]);
  await expectSoundPage(inbox, 'Inbox');
  await page.getByLabel('Code').fill(` ${await inbox.getByRole('code').innerText()} `);
  await press(page, 'Sign in');
  await expectStep(page, 'workspace');
});

test("the server, checkout, app and dashboard pages work, and keep a seller's text as text", async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({
    product_name: MARKUP,
    image_url: 'javascript:alert(1)',
    price: { currency: 'eur', unit_amount: 4900, interval: 'month' },
    simulate: { self_hosted: true },
  });
  const authorization = `Bearer ${await sandbox.token(email)}`;
  const post = async (path, data?, headers = {}) =>
    (
      await page.request.post(`${sandbox.url}/v1${path}`, {
        data,
        headers: { authorization, ...headers },
        failOnStatusCode: true,
      })
    ).json();
  const draft = async () => (await sandbox.inspect(offer)).drafts[0];
  const act = async (action, data?) => {
    const { id, etag } = await draft();
    return post(`/order_drafts/${id}${action}`, data, { 'if-match': etag });
  };
  await post(`/offers/${offer.id}/order_drafts`);
  await act(':selectWorkspace', { kind: 'new' });

  await page.goto(`${sandbox.url}/sandbox/servers`);
  await expectSoundPage(page, 'Servers');
  await page
    .getByRole('listitem')
    .filter({ hasText: email })
    .getByRole('button', { name: 'Join a server' })
    .click();
  await expect(page.getByRole('status')).toContainText('A server has joined');

  await act(':submitConfiguration', { field_values: {} });
  const checkout = await page.goto((await act('/checkout_sessions')).url);
  expect(checkout.headers()['content-security-policy']).toContain("frame-ancestors 'none'");
  await expectSoundPage(page, `Subscribe to ${MARKUP}`);
  await expect(page.getByText('€49.00')).toBeVisible();
  await press(page, 'Cancel');
  await page.getByRole('link', { name: 'Back to checkout' }).click();
  await press(page, 'Pay');
  await expectSoundPage(page, 'Payment received');

  await page.goto((await draft()).delivery.urls[0].url);
  await expectSoundPage(page, `${MARKUP} is running`);
  await page.getByRole('link', { name: 'Open the dashboard' }).click();
  await expect(page.getByText('Running', { exact: true })).toBeVisible();
  await expectSoundPage(page, MARKUP);
});
