import { WITH_FORM } from '../support/offers';
import { test } from './support/deployment';
import { expect } from './support/fixtures';
import { confirmForm, expectStep, reachForm, siteName, stored } from './support/journey';

const NOT_SAVED = 'Your answers are not being saved';

function fillStorage() {
  let filler = '';
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem('filler', filler + 'x'.repeat(size));
      filler += 'x'.repeat(size);
    } catch {
      // Too much: the next piece is half as long.
    }
  }
}

test('with storage full, the page says that answers are not saved, and a reload brings back no older one', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  await reachForm(page, sandbox, offer, email);
  await siteName(page).fill('older');
  await expect.poll(() => stored(page, 'localStorage')).toContain('older');
  await expect(page.getByText(NOT_SAVED)).toBeHidden();

  await page.evaluate(fillStorage);
  await siteName(page).fill('newer, and a good deal longer');
  await expect(page.getByText(NOT_SAVED)).toBeVisible();
  // Without the list, only the stored id leads back to the order.
  await page.route('**/order_drafts?*', (route) => route.fulfill({ status: 403, json: {} }));
  await page.reload();
  await expect(siteName(page)).toHaveValue('');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);

  await siteName(page).fill('x'.repeat(300));
  await expect(page.getByText(NOT_SAVED)).toBeVisible();
  await page.evaluate(() => localStorage.removeItem('filler'));
  await siteName(page).fill('newest');
  await expect(page.getByText(NOT_SAVED)).toBeHidden();
  await page.reload();
  await expect(siteName(page)).toHaveValue('newest');
});

test('answers that are too large for the proxy are named, and can be shortened', async ({
  page,
  sandbox,
  email,
  serve,
}) => {
  const { url } = await serve({ proxyApi: true });
  const properties = {
    site: { type: 'string', title: 'Site name' },
    banner: { type: 'string', 'x-ui': { widget: 'textarea' } },
  };
  const offer = await sandbox.createOffer({
    input_schema: { type: 'object', properties },
    field_values: { banner: { value: `${'x'.repeat(999)}\n`.repeat(2200), locked: false } },
  });
  await reachForm(page, sandbox, { url: new URL(`i/${offer.short_hash}`, url).href }, email);
  await siteName(page).fill('shop');
  await confirmForm(page);
  const banner = page.getByRole('textbox', { name: /^Banner/ });
  await expect(banner).toHaveAttribute('aria-invalid', 'true');
  await expect(banner).toHaveAccessibleDescription(
    /too large to send: 2.2 MB in all, of which this one is 2.2 MB/,
  );
  await expect(siteName(page)).not.toHaveAttribute('aria-invalid', 'true');
  await banner.fill('Welcome');
  await confirmForm(page);
  await expectStep(page, 'done');
});
