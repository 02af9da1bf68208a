import { Hono } from 'hono';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createOrderApi } from '../../src/api/order-api';
import { resolveOffer } from '../../src/api/reads';
import { startSandbox } from '../../src/sandbox/start-sandbox';
import { checkExchange } from '../support/contract';
import { PAID, WITH_FORM } from '../support/offers';
import { sandboxControl } from '../support/sandbox-control';
import { sharedIsMissing } from '../support/shared';

function recordExchanges() {
  const exchanges = [];
  const realFetch = fetch;
  vi.stubGlobal('fetch', async (url, init) => {
    const response = await realFetch(url, init);
    if (url.includes('/v1/')) {
      const request = { ...init, url, body: init.body && JSON.parse(init.body) };
      exchanges.push([request, { status: response.status, body: await response.clone().json() }]);
    }
    return response;
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return exchanges;
}

test.skipIf(sharedIsMissing('akua/openapi.json'))(
  'every request that the client can send, and its reply, fits the contract',
  async () => {
    const server = await startSandbox({ port: 0, log: () => {}, wizard: () => new Hono() });
    onTestFinished(() => server.close());
    const sandbox = sandboxControl(server.url);
    const email = 'customer@example.com';
    const token = await sandbox.token(email);
    const credentials = { token: async () => token, renew: async () => undefined, expire: () => {} };
    const connection = { baseUrl: `${server.url}/v1`, credentials, pause: async () => {} };
    const api = createOrderApi(connection);
    const calls = Object.keys(api).map((name) => vi.spyOn(api, name as any).mockName(name));
    const exchanges = recordExchanges();

    const made = await sandbox.createOffer({
      ...WITH_FORM,
      ...PAID,
      max_uses: null,
      simulate: { self_hosted: true },
    });
    await sandbox.addWorkspaces(
      email,
      Array.from({ length: 101 }, (_, index) => `Branch ${index}`),
    );
    await resolveOffer(connection, made.short_hash, 'anonymous');
    const offer = await resolveOffer(connection, made.short_hash, 'customer');
    const workspaces = await api.listWorkspaces();

    const anonymous = await sandbox.call('POST', `/offers/${made.short_hash}/anonymous-draft`);
    const claimed = await api.claim({ id: anonymous.draft, etag: anonymous.etag }, anonymous.claim_token);
    await api.selectWorkspace(claimed, { kind: 'existing', workspace_id: workspaces[100].id });
    await api.cancel(await api.getDraft(claimed.id));

    const { id, etag } = await api.createDraft(offer.id, 'key');
    const reach = (status) =>
      vi.waitUntil(() => api.getDraft(id).then((draft) => draft.status === status && draft), 20_000);
    await api.listDrafts(offer.id);
    await api.selectWorkspace({ id, etag }, { kind: 'new', name: 'Bakery', allow_seller_management: false });
    await reach('compute_bootstrap');
    await api.createWorkerBootstrap(id);
    await sandbox.changeDraft(made, { join: true });
    await expect(api.submitConfiguration({ id, etag }, { site: 'shop' })).rejects.toMatchObject({
      status: 409,
    });
    await expect(api.submitConfiguration(await reach('configure'), {})).rejects.toMatchObject({
      status: 422,
    });
    await api.submitConfiguration(await reach('configure'), { site: 'shop' });
    await api.createCheckout(await reach('payment'));
    await api.listCheckouts(id);
    await sandbox.changeDraft(made, { checkout: 'paid' });
    const done = await reach('done');
    await api.getOperation(done.install_operation_id, done.workspace_id);
    await api.waitForOperation(done.install_operation_id);
    await api.getInstall(done.delivery.install_id, done.workspace_id);

    expect(calls.filter((call) => call.mock.calls.length === 0).map((call) => call.getMockName())).toEqual(
      [],
    );
    expect(exchanges.flatMap(([request, reply]) => checkExchange(request, reply))).toEqual([]);
  },
);
