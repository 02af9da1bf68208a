import { get } from 'node:http';
import { expect, test } from 'vitest';
import { proxyRequest } from '../../src/server/proxy/proxy-request';
import { captureWarnings, startWizard } from './support/start-wizard';
import { never, stubServer } from './support/stub-server';

async function startProxy(answer = () => ({}), config = {}) {
  const api = await stubServer(answer);
  return { api, url: await startWizard({ apiBaseUrl: `${api.url}/v1/`, proxyApi: true, ...config }) };
}

test('forwards a write with its own headers, and no cookies either way', async () => {
  const headers = { 'retry-after': '7', 'set-cookie': 'a=b', 'cache-control': 'public, max-age=60' };
  const { api, url } = await startProxy(() => ({ status: 429, headers, body: { errors: [] } }));
  const sent = {
    authorization: 'Bearer token',
    'akua-context': 'ws_1',
    'if-match': 'etag-1',
    'idempotency-key': 'key-1',
    'content-type': 'application/json',
  };
  const response = await fetch(`${url}/api/order_drafts/od_1:submitConfiguration`, {
    method: 'POST',
    headers: { ...sent, cookie: 'session=1' },
    body: '{"field_values":{"name":"é"}}',
  });

  const [request] = api.requests;
  expect(request).toMatchObject({
    url: '/v1/order_drafts/od_1:submitConfiguration',
    headers: sent,
    body: '{"field_values":{"name":"é"}}',
  });
  expect(request.headers).not.toHaveProperty('cookie');
  expect([response.status, await response.json()]).toEqual([429, { errors: [] }]);
  expect(response.headers.get('retry-after')).toBe('7');
  expect(response.headers.get('set-cookie')).toBeNull();
  expect(response.headers.get('cache-control')).toBe('no-store');
});

test('keeps the query, works under a prefix, and compresses a large reply', async () => {
  const body = { input_schema: 'x'.repeat(100_000) };
  const { api, url } = await startProxy(() => ({ body }), { basePath: '/shop/' });
  const response = await fetch(`${url}/shop/api/offers:resolve?short_hash=aB3`);
  expect(api.requests[0].url).toBe('/v1/offers:resolve?short_hash=aB3');
  expect(response.headers.get('content-encoding')).toBe('gzip');
  expect(await response.json()).toEqual(body);
});

test("forwards nothing but the customer's operations", async () => {
  const { api, url } = await startProxy();
  const calls = [
    'GET offers',
    'GET offers/of_1',
    'POST offers/of_1:archive',
    'GET products',
    'POST workspaces',
  ];
  for (const call of [...calls, 'DELETE order_drafts/od_1', 'GET order_drafts/od_1:cancel']) {
    const [method, path] = call.split(' ');
    expect((await fetch(`${url}/api/${path}`, { method })).status, call).toBe(404);
  }
  // Through node:http, which sends a path as written.
  for (const path of ['installs/../products', 'installs/..%2Fproducts', '/workspaces']) {
    const response = await new Promise((resolve) => get(url, { path: `/api/${path}` }, resolve));
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect(api.requests).toEqual([]);
});

test('is off unless the config turns it on', async () => {
  const { api, url } = await startProxy(undefined, { proxyApi: false });
  expect((await fetch(`${url}/api/workspaces`)).status).toBe(404);
  expect(api.requests).toEqual([]);
});

test('refuses a body over the limit, with or without a stated length', async () => {
  const { api, url } = await startProxy();
  const large = new Blob(['x'.repeat(2 * 1024 * 1024 + 1)]);
  for (const body of [large, large.stream()]) {
    const response = await fetch(`${url}/api/order_drafts/od_1:claim`, {
      method: 'POST',
      body,
      duplex: 'half',
    });
    expect([response.status, (await response.json()).errors[0].message]).toEqual([
      413,
      'The request is over 2 MB.',
    ]);
  }
  expect(api.requests).toEqual([]);
});

test('does not follow a redirect', async () => {
  captureWarnings();
  const elsewhere = await stubServer(() => ({}));
  const { url } = await startProxy(() => ({ status: 307, headers: { location: elsewhere.url } }));
  expect((await fetch(`${url}/api/workspaces`)).status).toBe(502);
  expect(elsewhere.requests).toEqual([]);
});

test('gives up on a silent API', async () => {
  captureWarnings();
  const api = await stubServer(never);
  const response = await proxyRequest(new Request(`${api.url}/api/workspaces`), api.url, '/workspaces', 50);
  expect(response.status).toBe(504);
});

test('logs a failure without token, answers or id', async () => {
  const warnings = captureWarnings();
  const { api, url } = await startProxy();
  await api.close();
  const response = await fetch(`${url}/api/order_drafts/od_1:submitConfiguration`, {
    method: 'POST',
    headers: { authorization: 'Bearer token' },
    body: '{"password":"hunter2"}',
  });
  expect(response.status).toBe(502);
  expect(warnings()).toEqual(['Proxy: POST /order_drafts/{id}:submitConfiguration failed: ECONNREFUSED.']);
});
