import { expect, test } from './support/fixtures';
import { confirmForm, expectStep, passWorkspace, startOrder } from './support/journey';

test('a seller creates an offer, withdraws it and restores it, and a customer installs it', async ({
  page,
  sandbox,
  email,
}) => {
  await expect.poll(sandbox.output).toMatch(/Workspace token: \S+\n/);
  const authorization = `Bearer ${sandbox.output().match(/Workspace token: (\S+)/)[1]}`;
  const seller = async (method, path, data?, headers = {}) =>
    (
      await page.request.fetch(`${sandbox.url}/v1${path}`, {
        method,
        data,
        headers: { authorization, ...headers },
        failOnStatusCode: true,
      })
    ).json();

  const custom_image = `${sandbox.url}/sandbox/images/leaf.svg`;
  const product = await seller('POST', '/products', {
    name: 'Garden Notes',
    package_id: 'pkg_notes',
    package_version_pin: { kind: 'latest' },
    custom_image,
  });
  const field_values = { siteName: { value: 'Allotment 12', locked: true } };
  const offer = await seller('POST', '/offers', { product_id: product.id, field_values });
  const url = `${sandbox.url}/i/${offer.short_hash}`;
  const act = async (action) => {
    const { etag } = await seller('GET', `/offers/${offer.id}`);
    await seller('POST', `/offers/${offer.id}:${action}`, undefined, { 'if-match': etag });
  };

  await page.goto(url);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Garden Notes');
  await expect(page.locator(`img[src="${custom_image}"]`).first()).toBeVisible();

  await act('archive');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'This offer was withdrawn' })).toBeVisible();

  await act('unarchive');
  await startOrder(page, sandbox, { url }, email);
  await passWorkspace(page);
  await confirmForm(page);
  await expectStep(page, 'done');
  expect((await sandbox.inspect(offer)).installs).toMatchObject([
    { product_id: product.id, customer_email: email, field_values: { siteName: 'Allotment 12' } },
  ]);
  expect(await seller('GET', `/offers/${offer.id}`)).toMatchObject({ status: 'redeemed', used_count: 1 });
});
