import { expect, test } from 'vitest';
import { captureWarnings, policyOf, startWizard } from './support/start-wizard';
import { stubServer } from './support/stub-server';

async function startOidc({ discovery = {}, answer = () => ({}), config = {} }: any = {}) {
  const endpoints = await stubServer(answer);
  const issuer = await stubServer(() => ({
    body: {
      issuer: issuer.url,
      token_endpoint: `${endpoints.url}/token`,
      userinfo_endpoint: `${endpoints.url}/me`,
      revocation_endpoint: `${endpoints.url}/revoke`,
      introspection_endpoint: `${endpoints.url}/introspect`,
      ...discovery,
    },
  }));
  const url = await startWizard({
    proxyApi: true,
    oidc: { issuer: issuer.url, clientId: 'wizard' },
    ...config,
  });
  return { endpoints, issuer, proxy: `${url}/api/sign-in` };
}

const lines = ({ requests }) => requests.map(({ method, url }) => `${method} ${url}`);
const HEADERS = { authorization: 'Bearer t', cookie: 'session=1', origin: 'https://offers.example' };

test('forwards to the endpoints that discovery names, with no cookies, origin or query', async () => {
  const answer = () => ({ headers: { 'set-cookie': 'a=b' }, body: { access_token: 'new' } });
  const { endpoints, issuer, proxy } = await startOidc({ answer });
  expect((await (await fetch(`${proxy}/discovery`)).json()).issuer).toBe(issuer.url);
  const body = new URLSearchParams({ code: 'c' });
  const token = await fetch(`${proxy}/token?url=${issuer.url}`, { method: 'POST', headers: HEADERS, body });
  await fetch(`${proxy}/userinfo`, { headers: HEADERS });
  await fetch(`${proxy}/revocation`, { method: 'POST', headers: HEADERS, body });

  expect(lines(issuer)).toEqual(['GET /.well-known/openid-configuration']);
  expect(lines(endpoints)).toEqual(['POST /token', 'GET /me', 'POST /revoke']);
  expect(endpoints.requests[0].body).toBe('code=c');
  for (const { headers } of endpoints.requests)
    expect([headers.authorization, headers.cookie, headers.origin]).toEqual([
      'Bearer t',
      undefined,
      undefined,
    ]);
  expect(await token.json()).toEqual({ access_token: 'new' });
  expect([token.headers.get('set-cookie'), token.headers.get('cache-control')]).toEqual([null, 'no-store']);
});

test("Entra gets the page's origin, without which it redeems no code", async () => {
  const { endpoints, proxy } = await startOidc({ discovery: { cloud_instance_name: 'microsoftonline.com' } });
  await fetch(`${proxy}/token`, { method: 'POST', headers: HEADERS });
  expect(endpoints.requests[0].headers.origin).toBe(HEADERS.origin);
});

test('forwards no other call', async () => {
  const { endpoints, proxy } = await startOidc({ discovery: { revocation_endpoint: undefined } });
  const calls = [
    'GET token',
    'POST introspection',
    'POST revocation',
    'POST device/code',
    'GET constructor',
    'GET ',
  ];
  for (const [method, name] of calls.map((call) => call.split(' ')))
    expect((await fetch(`${proxy}/${name}`, { method })).status, name).toBe(404);
  expect(endpoints.requests).toEqual([]);
});

test('is off without proxyApi', async () => {
  const { proxy } = await startOidc({ config: { proxyApi: false } });
  expect((await fetch(`${proxy}/discovery`)).status).toBe(404);
});

test('sends nothing to a provider that names another issuer', async () => {
  const warnings = captureWarnings();
  const { endpoints, proxy } = await startOidc({ discovery: { issuer: 'https://other.example' } });
  expect((await fetch(`${proxy}/token`, { method: 'POST' })).status).toBe(502);
  expect(endpoints.requests).toEqual([]);
  expect(warnings()).toEqual(['Proxy: sign-in token failed: discovery names another issuer.']);
});

test("keeps the proxy's limits", async () => {
  captureWarnings();
  const { endpoints, proxy } = await startOidc({
    answer: () => ({ status: 307, headers: { location: '/elsewhere' } }),
  });
  expect((await fetch(`${proxy}/token`, { method: 'POST', body: 'x'.repeat(3e6) })).status).toBe(413);
  expect((await fetch(`${proxy}/token`, { method: 'POST' })).status).toBe(502);
  expect(lines(endpoints)).toEqual(['POST /token']);
});

test("forwards the device flow's four calls, and logs a refusal's code but not the waiting", async () => {
  const warnings = captureWarnings();
  const errors = { '/auth/device/code': 'invalid_client', '/auth/device/token': 'authorization_pending' };
  const provider = await stubServer(({ url }) =>
    errors[url] ? { status: 400, body: { error: errors[url], error_description: 'secret' } } : {},
  );
  const deviceFlow = { baseUrl: `${provider.url}/auth/`, clientId: 'wizard' };
  const url = await startWizard({ proxyApi: true, deviceFlow });
  const calls = ['POST device/code', 'POST device/token', 'GET get-session', 'POST sign-out'];
  for (const [method, name] of [...calls, 'POST device/approve', 'POST token'].map((call) => call.split(' ')))
    await fetch(`${url}/api/sign-in/${name}`, { method, headers: HEADERS });

  expect(lines(provider)).toEqual(calls.map((call) => call.replace(' ', ' /auth/')));
  expect(provider.requests.flatMap(({ headers }) => headers.cookie ?? [])).toEqual([]);
  expect(warnings()).toEqual(['Proxy: sign-in device/code was refused: status 400, invalid_client.']);
  expect(policyOf(await fetch(await startWizard({ deviceFlow })))['connect-src']).toContain(provider.url);
});
