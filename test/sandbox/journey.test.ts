import { afterEach, describe, expect, test, vi } from 'vitest';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();
const price = { currency: 'eur', unit_amount: 4900, interval: 'month' };
const NEVER = 3_600_000;

afterEach(() => vi.useRealTimers());
const skipMinutes = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
const steer = (draft, changes) => sandbox.control('PATCH', `/drafts/${draft.id}`, changes);
const patch = (offer, changes) => sandbox.control('PATCH', `/offers/${offer.short_hash}`, changes);

test('a free order goes from workspace to a running app', async () => {
  const offer = await sandbox.offer({ simulate: { step_ms: 30 } });
  const customer = await sandbox.customer();
  expect((await customer.get('/workspaces')).body.data).toEqual([]);
  const draft = await customer.withWorkspace(offer);
  expect(draft).toMatchObject({ status: 'compute', cluster_ready: false });
  await expect.poll(() => customer.read(draft), { timeout: 30_000 }).toMatchObject({ status: 'configure' });
  expect((await customer.submit(draft)).status).toBe(409);

  const { body: installing } = await customer.submit(await customer.read(draft), { name: 'a' });
  expect(installing.status).toBe('install');
  const { body: operation } = await customer.call(
    'POST',
    `/operations/${installing.install_operation_id}:wait`,
  );
  expect(operation.state).toBe('SUCCEEDED');
  expect(operation.steps.map(({ status }) => status)).toEqual(Array(4).fill('completed'));

  const { status, delivery } = await customer.read(draft);
  expect([status, delivery.urls[0].status]).toEqual(['done', 'active']);
  expect(await (await fetch(delivery.urls[0].url)).text()).toContain('Notes is running');
  const { body: install } = await customer.get(`/installs/${delivery.install_id}`);
  expect(await (await fetch(install.html_url)).text()).toContain('Running');
  expect(await sandbox.report(offer)).toMatchObject({
    installs: [{ customer_email: customer.email, field_values: { name: 'a' } }],
    workspaces: [{ name: 'Notes', allow_seller_management: true }],
  });
});

test('an address can become ready after the install', async () => {
  const customer = await sandbox.customer();
  const { body: draft } = await customer.order(await sandbox.offer({ simulate: { slow_urls: true } }));
  expect(draft).toMatchObject({ status: 'done', delivery: { urls: [{ status: 'provisioning' }] } });
  await expect
    .poll(() => customer.read(draft), { timeout: 30_000, interval: 500 })
    .toMatchObject({ delivery: { urls: [{ status: 'active' }] } });
});

describe('payment', () => {
  const atPayment = async () => {
    const customer = await sandbox.customer();
    const { body: draft } = await customer.order(await sandbox.offer({ price }));
    const open = async () => (await customer.act(await customer.read(draft), '/checkout_sessions')).body;
    const states = async () =>
      (await customer.get(`/order_drafts/${draft.id}/checkout_sessions`)).body.data.map(({ state }) => state);
    return { customer, draft, open, states };
  };
  const choose = async ({ url }, outcome) =>
    (await fetch(url, { method: 'POST', body: new URLSearchParams({ outcome }) })).text();

  test('cancelling keeps the checkout, declining needs a new one, and only one payment counts', async () => {
    const { customer, draft, open, states } = await atPayment();
    const first = await open();
    expect(await choose(first, 'left')).toContain('Checkout cancelled');
    expect(await open()).toEqual(first);
    expect(await choose(first, 'payment_failed')).toContain('Payment declined');
    expect(await choose(first, 'paid')).toContain('Payment declined');
    expect(await customer.read(draft)).toMatchObject({ status: 'payment', payment_completed: false });

    const second = await open();
    expect(await choose(second, 'paid')).toContain('Payment received');
    expect(await states()).toEqual(['paid', 'payment_failed']);
    expect(await customer.read(draft)).toMatchObject({
      status: 'done',
      payment_completed: true,
      order: { stripe_checkout_id: second.id, status: 'delivered' },
    });
  });

  test('a checkout near its end is superseded, and an old one expires', async () => {
    const { open, states } = await atPayment();
    await open();
    skipMinutes(27);
    const second = await open();
    vi.setSystemTime(Date.now() + 31 * 60_000);
    expect(await choose(second, 'paid')).toContain('This checkout has expired');
    expect(await states()).toEqual(['expired', 'superseded']);
  });

  test('a cancelled order cannot be paid', async () => {
    const { customer, draft, open } = await atPayment();
    const checkout = await open();
    await customer.act(await customer.read(draft), ':cancel');
    expect(await choose(checkout, 'paid')).toContain('This checkout has expired');
  });

  test('a test offer skips payment and schedules its own removal', async () => {
    const offer = await sandbox.offer({ price, commercial_mode: 'non_billable_test' });
    expect((await (await sandbox.customer()).order(offer)).body).toMatchObject({
      status: 'done',
      delivery: {
        authorization_kind: 'non_billable_test_order',
        cleanup_policy: { kind: 'temporal_actor_ttl' },
      },
    });
  });
});

test('a server joins with a live token only', async () => {
  const customer = await sandbox.customer();
  const draft = await customer.withWorkspace(await sandbox.offer({ simulate: { self_hosted: true } }));
  expect(draft).toMatchObject({ status: 'compute_bootstrap', cluster_ready: true, server_joined: false });
  const bootstrap = (body?) => customer.call('POST', `/order_drafts/${draft.id}:createWorkerBootstrap`, body);
  const join = async ({ body }) =>
    (
      await fetch(`${sandbox.url}/sandbox/join`, {
        method: 'POST',
        headers: { authorization: `Bearer ${body.token}` },
      })
    ).status;

  const old = await bootstrap({ ttl_seconds: 60 });
  skipMinutes(2);
  expect(await join(old)).toBe(401);
  expect(await join(await bootstrap())).toBe(200);
  expect(await customer.read(draft)).toMatchObject({ status: 'configure', server_joined: true });
  expect((await bootstrap()).status).toBe(409);
});

test('an anonymous draft is claimed once, by an allowed customer with its token', async () => {
  const [invited, colleague, stranger] = await Promise.all([1, 2, 3].map(() => sandbox.customer()));
  const offer = await sandbox.offer({
    allowed_emails: [invited.email, colleague.email],
    field_values: { a: 1 },
  });
  const { body: link } = await sandbox.control('POST', `/offers/${offer.short_hash}/anonymous-draft`);
  const { claim_token } = link;
  expect(link.url).toBe(`${offer.url}#draft=${link.draft}&claim_token=${claim_token}`);
  expect((await stranger.get(`/order_drafts/${link.draft}`)).status).toBe(403);
  const draft = await invited.read({ id: link.draft });
  expect(draft).toMatchObject({ status: 'auth', etag: link.etag });
  expect(draft).not.toHaveProperty('field_values');

  expect((await stranger.act(draft, ':claim', { claim_token })).status).toBe(403);
  expect((await invited.act(draft, ':claim', { claim_token: 'wrong' })).status).toBe(403);
  expect((await invited.act({ ...draft, etag: 'old' }, ':claim', { claim_token })).status).toBe(409);
  const { body: claimed } = await invited.act(draft, ':claim', { claim_token });
  expect(claimed).toMatchObject({
    status: 'workspace',
    customer_email: invited.email,
    field_values: { a: 1 },
  });
  expect((await colleague.act(claimed, ':claim', { claim_token })).status).toBe(403);
  expect((await invited.act(claimed, ':claim', { claim_token })).status).toBe(422);
});

describe('an order ends', () => {
  test.each([
    ['timeout', () => skipMinutes(11)],
    ['timeout', (_, draft) => steer(draft, { ttl_expires_at: 1 })],
    ['offer_expired', (offer) => patch(offer, { expires_at: 1 })],
    ['revoked', (offer) => patch(offer, { status: 'archived' })],
    ['revoked', (_, draft, customer) => customer.act(draft, ':cancel')],
    ['quota_exceeded', (_, draft) => steer(draft, { terminate: 'quota_exceeded' })],
  ])('with %s (%#)', async (termination_reason, cause) => {
    const offer = await sandbox.offer({ order_ttl_minutes: 10 });
    const customer = await sandbox.customer();
    const draft = await customer.withWorkspace(offer);
    await cause(offer, draft, customer);
    const ended = await customer.read(draft);
    expect(ended).toMatchObject({ status: 'terminated', termination_reason });
    expect((await customer.submit(ended)).status).toBe(422);
    expect((await customer.act(draft, ':cancel')).body).toEqual(ended);
  });

  test.each(['cluster_allocation_failed', 'quota_exceeded'])('with %s while computing', async (fail) => {
    const draft = await (await sandbox.customer()).withWorkspace(await sandbox.offer({ simulate: { fail } }));
    expect(draft).toMatchObject({ status: 'terminated', termination_reason: fail });
  });

  test('at a failed step of the install, and leaves the offer usable', async () => {
    const offer = await sandbox.offer({ simulate: { fail: 'install_failed' } });
    const customer = await sandbox.customer();
    const { body: draft } = await customer.order(offer);
    expect(draft).toMatchObject({ termination_reason: 'install_failed', delivery: { status: 'failed' } });
    const { body: operation } = await customer.get(`/operations/${draft.install_operation_id}`);
    expect(operation).toMatchObject({ state: 'FAILED', last_error: { step_name: 'Start the app' } });
    expect(operation.steps.map(({ status }) => status)).toEqual([
      'completed',
      'completed',
      'failed',
      'skipped',
    ]);
    expect((await customer.resolve(offer)).body.status).toBe('active');
  });

  test('by cleaning up when it is cancelled during the install', async () => {
    const offer = await sandbox.offer();
    const customer = await sandbox.customer();
    const draft = await customer.withWorkspace(offer);
    await patch(offer, { simulate: { step_ms: NEVER } });
    const { body: installing } = await customer.submit(draft);
    expect((await customer.act(installing, ':cancel')).body.status).toBe('cleaning_up');
    expect((await customer.get(`/operations/${installing.install_operation_id}`)).body.state).toBe(
      'CANCELLED',
    );
    expect((await customer.resolve(offer)).body.status).toBe('active');
  });
});

describe('twenty racing buyers', () => {
  const twenty = () => Promise.all(Array.from({ length: 20 }, () => sandbox.customer()));

  test.each([1, 3])('get %i installs from as many uses', async (max_uses) => {
    const offer = await sandbox.offer({ max_uses });
    const buyers = await twenty();
    const drafts = await Promise.all(buyers.map((buyer) => buyer.withWorkspace(offer)));
    expect((await sandbox.as().resolve(offer)).body.status).toBe('active');
    await Promise.all(buyers.map((buyer, index) => buyer.submit(drafts[index])));

    const report = await sandbox.report(offer);
    expect(report.installs).toHaveLength(max_uses);
    expect(report.drafts.filter(({ status }) => status === 'terminated')).toHaveLength(20 - max_uses);
    const winner = buyers.find(({ email }) => email === report.installs[0].customer_email)!;
    expect((await winner.resolve(offer)).body).toMatchObject({ status: 'redeemed', input_schema: {} });
    expect((await winner.start(offer)).status).toBe(422);
  });

  test('make one payment for a single use', async () => {
    const offer = await sandbox.offer({ price });
    const open = async (buyer) =>
      (await buyer.act((await buyer.order(offer)).body, '/checkout_sessions')).body;
    const checkouts = await Promise.all((await twenty()).map(open));
    await Promise.all(
      checkouts.map(({ url }) =>
        fetch(url, { method: 'POST', body: new URLSearchParams({ outcome: 'paid' }) }),
      ),
    );
    const report = await sandbox.report(offer);
    expect(report.installs).toHaveLength(1);
    expect(report.checkouts.filter(({ state }) => state === 'paid')).toHaveLength(1);
  });
});
