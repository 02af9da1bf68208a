import { request } from 'node:http';
import { expect, test } from 'vitest';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();
const price = { currency: 'usd', unit_amount: 100, interval: 'year' };

test('without a live token, resolve gives the public subset and nothing else works', async () => {
  const offer = await sandbox.offer({
    seller_name: 'S',
    tier: 'T',
    notes: 'n',
    price,
    field_values: { a: 1 },
  });
  const stale = await sandbox.customer({ ttl_seconds: 0 });
  for (const caller of [sandbox.as(), sandbox.as('nonsense'), stale]) {
    expect(
      Object.keys((await caller.resolve(offer)).body)
        .sort()
        .join(' '),
    ).toBe('created_at id package_id package_version_id product_name seller_name short_hash status tier');
    expect((await caller.start(offer)).status).toBe(401);
  }
});

test('the hash is case-sensitive', async () => {
  await sandbox.offer({ short_hash: 'aB3xK9pQ' });
  expect((await sandbox.as().resolve({ short_hash: 'ab3xk9pq' })).status).toBe(404);
});

test('the allowlist takes a verified address in any case, and is never shown', async () => {
  const offer = await sandbox.offer({ allowed_emails: ['Pat@Example.com'], field_values: { a: 1 } });
  const pat = await (await sandbox.customer({ email: 'pAT@example.com' })).resolve(offer);
  expect(pat.body.field_values).toEqual({ a: { value: 1, locked: false } });
  expect(pat.text).not.toMatch(/pat@/i);
  for (const claims of [{}, { email: 'pat@example.com', verified: false }]) {
    const other = await sandbox.customer(claims);
    expect([(await other.resolve(offer)).status, (await other.start(offer)).status]).toEqual([403, 403]);
  }
});

test('an unverified address can order an open offer', async () => {
  const customer = await sandbox.customer({ verified: false });
  expect((await customer.start(await sandbox.offer())).status).toBe(201);
});

test.each([
  [{ status: 'archived' }, 'archived'],
  [{ status: 'expired' }, 'expired'],
  [{ expires_at: '2001-01-01' }, 'expired'],
  [{ status: 'redeemed', max_uses: null }, 'redeemed'],
  [{ approval_state: 'pending' }, 'active'],
  [{ approval_state: 'rejected' }, 'active'],
  [{ blocking_reasons: ['payouts'] }, 'active'],
])('an offer with %j is %s and takes no order', async (terms, status) => {
  const offer = await sandbox.offer(terms);
  const customer = await sandbox.customer();
  expect((await customer.resolve(offer)).body.status).toBe(status);
  expect((await customer.start(offer)).status).toBe(422);
  const revived = { status: 'active', approval_state: 'approved', blocking_reasons: [] };
  await sandbox.control('PATCH', `/offers/${offer.short_hash}`, revived);
  expect((await customer.start(offer)).status).toBe(201);
});

test('an idempotency key gives one draft for each customer, even once the offer is used up', async () => {
  const offer = await sandbox.offer();
  const [one, other] = [await sandbox.customer(), await sandbox.customer()];
  const key = { 'idempotency-key': 'k' };
  const [first, second, others] = await Promise.all([one, one, other].map((each) => each.start(offer, key)));
  expect(second.body.id).toBe(first.body.id);
  expect(others.body.id).not.toBe(first.body.id);
  await one.submit((await one.act(first.body, ':selectWorkspace', { kind: 'new' })).body);
  expect((await one.start(offer, key)).body).toMatchObject({ id: first.body.id, status: 'done' });
  expect((await one.start(offer, { 'idempotency-key': 'k'.repeat(65) })).status).toBe(422);
});

test('a customer sees and changes only their own things; the seller sees drafts without values', async () => {
  const offer = await sandbox.offer({ max_uses: null });
  const [owner, other] = [await sandbox.customer(), await sandbox.customer()];
  const { body: draft } = await owner.order(offer, { a: 1 });
  const { body: othersDraft } = await other.start(offer);
  const replies = await Promise.all([
    other.get(`/order_drafts/${draft.id}`),
    other.act(draft, ':cancel'),
    other.get(`/order_drafts/${draft.id}/checkout_sessions`),
    other.get(`/installs/${draft.delivery.install_id}`),
    other.get(`/operations/${draft.install_operation_id}`),
    other.act(othersDraft, ':selectWorkspace', { kind: 'existing', workspace_id: draft.workspace_id }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect((await owner.get(`/order_drafts?offer=${offer.id}`)).body.data).toEqual([draft]);
  const { field_values, ...withoutValues } = draft;
  expect(field_values).toEqual({ a: 1 });
  expect((await sandbox.seller().get(`/order_drafts?offer=${offer.id}&status=done`)).body.data).toEqual([
    withoutValues,
  ]);
});

test('a write needs the exact etag and a body that fits', async () => {
  const customer = await sandbox.customer();
  const { body: draft } = await customer.start(await sandbox.offer());
  const select = (etag, body) => customer.act({ ...draft, etag }, ':selectWorkspace', body);
  expect((await select(`"${draft.etag}"`, { kind: 'new' })).status).toBe(409);
  expect((await select('', { kind: 'new' })).status).toBe(422);
  expect((await select(draft.etag, { kind: 'new', name: '' })).body.errors[0].path).toEqual(['name']);
  expect((await select(draft.etag, { kind: 'new', extra: 1 })).status).toBe(422);
  expect(await customer.read(draft)).toEqual(draft);
});

test('workspaces come in pages, and only their member sees an offer target one', async () => {
  const customer = await sandbox.customer();
  const names = Array.from({ length: 120 }, (_, index) => `W ${index}`);
  const { ids } = (await sandbox.control('POST', '/workspaces', { email: customer.email, names })).body;
  const { body: first } = await customer.get('/workspaces');
  const { body: rest } = await customer.get(`/workspaces?limit=70&cursor=${first.next_cursor}`);
  expect([first.has_more, rest.has_more, rest.next_cursor]).toEqual([true, false, null]);
  expect([...first.data, ...rest.data].map(({ id }) => id)).toEqual(ids);
  expect((await customer.get('/workspaces?limit=101')).status).toBe(400);

  const offer = await sandbox.offer({ target_workspace_id: ids[99] });
  expect((await customer.resolve(offer)).body.target_workspace_id).toBe(ids[99]);
  expect((await (await sandbox.customer()).resolve(offer)).body).not.toHaveProperty('target_workspace_id');
});

test.each(['/v1/workspaces', '/api/auth/oauth2/token'])(
  '%s answers CORS for loopback origins only',
  async (path) => {
    const allowed = async (origin) => {
      const headers = {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'if-match',
      };
      return (await fetch(sandbox.url + path, { method: 'OPTIONS', headers })).headers.get(
        'access-control-allow-origin',
      );
    };
    expect(await allowed('http://localhost:8080')).toBe('http://localhost:8080');
    expect(await allowed('http://localhost.example.com')).toBeNull();
  },
);

test.each([
  [{}, 200],
  [{ 'sec-fetch-site': 'same-origin' }, 200],
  [{ origin: 'https://example.com' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ host: 'example.com' }, 403],
])('the control API answers %j with %i', async (headers, status) => {
  const reply = await new Promise<any>((resolve) =>
    request(`${sandbox.url}/sandbox/seller`, { headers }, resolve).end(),
  );
  expect(reply.resume().statusCode).toBe(status);
});

test('the wizard on localhost moves to 127.0.0.1', async () => {
  const headers = { host: `localhost:${new URL(sandbox.url).port}` };
  const reply = await new Promise<any>((resolve) =>
    request(`${sandbox.url}/i/abc?x=1`, { headers }, resolve).end(),
  );
  expect(reply.resume().headers.location).toBe(`${sandbox.url}/i/abc?x=1`);
});

test('a wrong control call names the key', async () => {
  const { status, body } = await sandbox.control('POST', '/offers', {
    price: { ...price, currency: 'gbp' },
    colour: 1,
  });
  expect(status).toBe(422);
  expect(body.errors.map(({ message }) => message)).toEqual([
    'product_name is required.',
    'price.currency must be one of "eur", "usd".',
    'colour is not a known key.',
  ]);
});
