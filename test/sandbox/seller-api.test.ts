import { expect, test } from 'vitest';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();
const pinned = (version) => ({ kind: 'pinned', version });
const NOTES = { name: 'Notes', package_id: 'pkg_notes', package_version_pin: pinned('1.0.0') };

const post = (path, body?, headers?) => sandbox.seller().call('POST', path, body, headers);
const read = async (path) => (await sandbox.seller().get(path)).body;
const matching = ({ etag }) => ({ 'if-match': etag });
const addProduct = async (more = {}) => (await post('/products', { ...NOTES, ...more })).body;
const addOffer = async (product, more = {}) =>
  (await post('/offers', { product_id: product.id, ...more })).body;
const update = (product, changes, headers = {}) =>
  sandbox.seller().call('PATCH', `/products/${product.id}`, changes, { ...matching(product), ...headers });

test('the printed token works in its own workspace only, and customers are refused', async () => {
  const token = sandbox.lines[0].match(/Workspace token: (\S+)/)![1];
  const [workspace] = (await sandbox.as(token).get('/workspaces')).body.data;
  const product = (await post('/products', NOTES, { 'akua-context': workspace.id })).body;
  expect(product.workspace_id).toBe(workspace.id);
  expect((await post('/products', NOTES, { 'akua-context': 'ws_other' })).status).toBe(403);

  const offer = await addOffer(product);
  const customer = await sandbox.customer();
  const calls = [
    ...['/products', `/products/${product.id}`, '/offers', `/offers/${offer.id}`].map((path) => [
      'GET',
      path,
    ]),
    ['POST', '/products', NOTES],
    ['POST', '/offers', { product_id: product.id }],
    ['PATCH', `/products/${product.id}`, {}, matching(product)],
    ...[`/products/${product.id}`, `/offers/${offer.id}`].flatMap((path) =>
      [':archive', ':unarchive'].map((action) => ['POST', path + action, undefined, matching(product)]),
    ),
  ] as [string, string][];
  for (const call of calls) expect((await customer.call(...call)).status, call[1]).toBe(403);
});

test("an offer keeps its version when the product's pin moves, and shows the product's image", async () => {
  const custom_image = 'https://example.com/a.png';
  const product = await addProduct({ custom_image });
  const old = await addOffer(product, { internal_note: 'hush', customer: { display_name: 'hush' } });
  const { body: moved } = await update(product, { package_version_pin: { kind: 'latest' } });
  const customer = await sandbox.customer();
  const before = await customer.resolve(old);
  const after = await customer.resolve(await addOffer(product));
  expect(before.body).toMatchObject({
    package_version_id: product.package.default_version_id,
    image_url: custom_image,
  });
  expect(before.body.input_schema.properties).not.toHaveProperty('historyDays');
  expect(after.body.input_schema.properties).toHaveProperty('historyDays');
  expect(before.text).not.toContain('hush');
  expect(await read(`/offers/${old.id}`)).toMatchObject({ internal_note: 'hush' });
  expect((await update(moved, { custom_image: null })).body).not.toHaveProperty('custom_image');
});

test('a stale if-match is a 409 with the current etag', async () => {
  const product = await addProduct();
  const { body: renamed } = await update(product, { name: 'Renamed' });
  expect(await update(product, { name: 'Lost' })).toMatchObject({
    status: 409,
    body: { errors: [{ metadata: { etag: renamed.etag } }] },
  });
  const offer = await addOffer(product);
  expect((await post(`/offers/${offer.id}:archive`, undefined, { 'if-match': 'old' })).status).toBe(409);
});

test('an idempotency key repeats a result, and refuses another intent', async () => {
  const key = { 'idempotency-key': 'same' };
  const { body: product } = await post('/products', NOTES, key);
  expect((await post('/products', NOTES, key)).body).toEqual(product);
  expect((await post('/products', { ...NOTES, name: 'Other' }, key)).status).toBe(422);
  const { body: renamed } = await update(product, { name: 'Once' }, key);
  expect((await update(product, { name: 'Once' }, key)).body).toEqual(renamed);

  const { body: offer } = await post('/offers', { product_id: product.id, tier: 'a' }, key);
  expect((await post('/offers', { tier: 'a', product_id: product.id }, key)).body).toEqual(offer);
  expect((await post('/offers', { product_id: product.id, tier: 'b' }, key)).status).toBe(409);
  expect((await read(`/offers?product_id=${product.id}`)).data).toHaveLength(1);
});

test('archiving a product can take its offers with it, and unarchiving does not bring them back', async () => {
  const product = await addProduct();
  const offers = [await addOffer(product), await addOffer(product)];
  const archiving = { cascade_offers: true, archive_reason: 'Retired' };
  const { body: archived } = await post(`/products/${product.id}:archive`, archiving, matching(product));
  expect(archived).toMatchObject({ state: 'archived', archive_reason: 'Retired' });
  expect((await post('/offers', { product_id: product.id })).status).toBe(422);
  expect((await post(`/products/${product.id}:unarchive`, {}, matching(archived))).body.state).toBe('active');
  expect((await read(`/offers?product_id=${product.id}`)).data).toMatchObject(
    offers.toReversed().map(({ id }) => ({ id, status: 'archived' })),
  );
});

test('unarchiving shows the status that the facts give', async () => {
  const offer = await addOffer(await addProduct());
  await sandbox.control('PATCH', `/offers/${offer.short_hash}`, { simulate: { step_ms: 0 } });
  await (await sandbox.customer()).order(offer);
  const path = `/offers/${offer.id}`;
  const { body: archived } = await post(`${path}:archive`, undefined, matching(await read(path)));
  expect((await post(`${path}:archive`, undefined, matching(archived))).body).toEqual(archived);
  expect((await post(`${path}:unarchive`, undefined, matching(archived))).body).toMatchObject({
    status: 'redeemed',
    used_count: 1,
  });
});

test('lengths count characters', async () => {
  expect((await post('/products', { ...NOTES, name: '📓'.repeat(64) })).status).toBe(201);
});

test.each([
  ['/products', { name: 'x' }, 'name'],
  ['/products', { name: 'x'.repeat(65) }, 'name'],
  ['/products', { custom_description: 'x'.repeat(501) }, 'custom_description'],
  ['/products', { custom_image: 'logo.png' }, 'custom_image'],
  ['/products', { package_id: 'pkg_none' }, 'package_id'],
  ['/products', { package_version_pin: pinned('9.0.0') }, 'package_version_pin'],
  ['/offers', { product_id: undefined }, 'product_id'],
  ['/offers', { notes: 'x'.repeat(501) }, 'notes'],
  ['/offers', { tier: 'x'.repeat(33) }, 'tier'],
  ['/offers', { tier: 'a', offer_channel_id: 'och_1' }, 'tier'],
  ['/offers', { max_uses: 0 }, 'max_uses'],
  ['/offers', { order_ttl_minutes: 1441 }, 'order_ttl_minutes'],
  ['/offers', { allowed_emails: Array(51).fill('a@example.com') }, 'allowed_emails'],
  ['/offers', { allowed_emails: ['nobody'] }, 'allowed_emails/0'],
  ['/offers', { field_values: { size: 'small' } }, 'field_values'],
  ['/offers', { field_values: { size: { value: 'vast', locked: true } } }, 'field_values/size'],
])('POST %s refuses case %#', async (path, wrong, at) => {
  const base = path === '/products' ? NOTES : { product_id: (await addProduct()).id };
  const { status, body } = await post(path, { ...base, ...wrong });
  expect([status, body.errors[0].path.join('/')]).toEqual([422, at]);
});

test("a seller's own package version can be offered directly", async () => {
  const input_schema = { properties: { a: { type: 'string' } } };
  const { body } = await sandbox.control('POST', '/packages', {
    package_id: 'pkg_mine',
    version: '0.1.0',
    input_schema,
  });
  const { body: offer } = await post('/offers', { package_version_id: body.id });
  expect((await (await sandbox.customer()).resolve(offer)).body).toMatchObject({ input_schema });
});
