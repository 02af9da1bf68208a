import { describe, expect, test } from 'vitest';
import { checkExchange, operationIds } from '../support/contract';
import { sharedIsMissing } from '../support/shared';
import { testSandbox } from './support/test-sandbox';

describe.skipIf(sharedIsMissing('akua/openapi.json'))('the contract', () => {
  const sandbox = testSandbox();

  test('is met by a successful call of every operation', async () => {
    const seller = sandbox.seller();
    const write = async (method, path, action, body?) => {
      const { etag } = (await seller.get(path)).body;
      return seller.call(method, path + action, body, { 'if-match': etag });
    };
    const { body: product } = await seller.call('POST', '/products', {
      name: 'Notes',
      package_id: 'pkg_notes',
      package_version_pin: { kind: 'latest' },
      marketplace: { published: true },
    });
    const { body: offer } = await seller.call('POST', '/offers', {
      product_id: product.id,
      offer_channel_id: 'och_1',
      pricing_request: { currency: 'eur', unit_amount: 1, interval: 'month' },
    });
    await write('PATCH', `/products/${product.id}`, '', { custom_description: 'About' });
    for (const path of [`/products/${product.id}`, `/offers/${offer.id}`]) {
      for (const action of [':archive', ':unarchive']) await write('POST', path, action);
    }
    await Promise.all([seller.get('/products'), seller.get('/offers?limit=100')]);

    await sandbox.control('PATCH', `/offers/${offer.short_hash}`, {
      simulate: { step_ms: 0, self_hosted: true },
    });
    const customer = await sandbox.customer();
    await customer.resolve(offer);
    await customer.act((await customer.start(offer)).body, ':cancel');
    const { body: workspace } = await customer.call('POST', '/workspaces', { name: 'Mine' });
    await customer.get('/workspaces');
    const { body: link } = await sandbox.control('POST', `/offers/${offer.short_hash}/anonymous-draft`);
    const path = `/order_drafts/${link.draft}`;
    const act = async (action, body?) => customer.act((await customer.get(path)).body, action, body);
    await act(':claim', { claim_token: link.claim_token });
    await act(':selectWorkspace', { kind: 'existing', workspace_id: workspace.id });
    await customer.call('POST', `${path}:createWorkerBootstrap`);
    await sandbox.control('PATCH', `/drafts/${link.draft}`, { join: true });
    await act(':submitConfiguration', { field_values: {} });
    await act('/checkout_sessions');
    const [checkout] = (await customer.get(`${path}/checkout_sessions`)).body.data;
    await customer.get(`${path}/checkout_sessions/${checkout.id}`);
    await sandbox.control('PATCH', `/drafts/${link.draft}`, { checkout: 'paid' });
    const [{ delivery }] = (await customer.get(`/order_drafts?offer=${offer.id}`)).body.data;
    await customer.get(`/installs/${delivery.install_id}`);
    await customer.get(`/operations/${delivery.install_operation_id}`);
    await customer.call('POST', `/operations/${delivery.install_operation_id}:wait?timeout=1`);

    expect(sandbox.succeeded).toEqual(new Set(operationIds()));
  });

  const request = {
    method: 'POST',
    url: 'http://127.0.0.1/v1/order_drafts/odr_1:claim',
    headers: { authorization: 'Bearer t', 'content-type': 'application/json', 'if-match': 'e' },
    body: { claim_token: 'c' },
  };
  const reply = { status: 409, body: { success: false, errors: [], result: {} } };

  test.each([
    [{ method: 'PUT' }, {}, 'is not in the contract'],
    [{ url: `${request.url}?x=1` }, {}, 'query x is not a parameter'],
    [{ headers: { ...request.headers, authorization: '' } }, {}, 'no bearer token'],
    [{ headers: { ...request.headers, 'if-match': '' } }, {}, 'header if-match must NOT have fewer'],
    [{ headers: { ...request.headers, 'idempotency-key': 'k' } }, {}, 'idempotency-key is not a parameter'],
    [{ body: undefined }, {}, 'the body is missing'],
    [{ body: '{"claim_token":1}' }, {}, 'body/claim_token must be string'],
    [{}, { status: 400 }, 'status 400 is not documented'],
    [{}, { body: '<html>' }, 'reply is not JSON'],
    [{}, { status: 200 }, "reply must have required property 'id'"],
  ])('check reports %j %j', (wrongRequest, wrongReply, violation) => {
    expect(checkExchange(request, reply)).toEqual([]);
    expect(checkExchange({ ...request, ...wrongRequest }, { ...reply, ...wrongReply }).join()).toContain(
      violation,
    );
  });
});
