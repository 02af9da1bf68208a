import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { configFile } from '../server/support/config-file';
import { startWizard } from '../server/support/start-wizard';
import { stubServer } from '../server/support/stub-server';
import { runCli } from '../support/run-cli';

const ALLOWED_HEADERS = 'Akua-Context, Authorization, Content-Type, Idempotency-Key, If-Match';
const WORKER_POLICY = "default-src 'none'; script-src 'unsafe-eval'";
const WORKER = 'assets/validation/assets/validation.worker-12345678.js';

/** A deployed wizard: its page names a script, which names another, which names the worker. */
const stubWizard = (worker) =>
  stubServer(({ url }) => {
    if (url.endsWith('/preview')) return { body: '<script src="./assets/index-12345678.js">' };
    if (url.endsWith('/assets/index-12345678.js')) return { body: 'import("./form-1234567_.js")' };
    if (url.endsWith('/assets/form-1234567_.js')) return { body: `new URL(\`${WORKER.slice(7)}\`)` };
    const headers = {
      'content-type': 'text/javascript',
      'content-security-policy': WORKER_POLICY,
      ...worker,
    };
    return url.endsWith(WORKER) ? { headers } : { status: 404 };
  });

/** Checks a platform that is in order but for the given faults. `cors: false` sends no such headers. */
async function check({
  discovery,
  replies,
  cors = {},
  offer,
  config,
  worker,
  origin,
  hash = 'aB3',
}: any = {}) {
  origin ??= (await stubWizard(worker)).url;
  const headers = cors && {
    'access-control-allow-origin': origin,
    'access-control-allow-headers': ALLOWED_HEADERS,
    'access-control-expose-headers': 'Retry-After',
    ...cors,
  };
  const platform = await stubServer(({ method, url }) => {
    const known = {
      '/id/.well-known/openid-configuration': {
        body: {
          issuer: `${platform.url}/id`,
          authorization_endpoint: `${platform.url}/id/authorize`,
          token_endpoint: `${platform.url}/id/token`,
          code_challenge_methods_supported: ['S256'],
          ...discovery,
        },
      },
      '/id/token': { status: 400, body: { error: 'invalid_grant' } },
      '/auth/device/code': {
        body: { device_code: 'd', user_code: 'U', verification_uri: '/device', expires_in: 60 },
      },
      '/auth/device/token': { status: 400, body: { error: 'authorization_pending' } },
      '/auth/get-session': { body: 'null' },
      '/v1/workspaces': { status: 401 },
      '/v1/offers:resolve?short_hash=aB3': {
        body: { id: 'of_1', status: 'active', product_name: 'Notes', ...offer },
      },
      ...replies,
    };
    return { headers, ...(method === 'OPTIONS' ? {} : (known[url] ?? { status: 404 })) };
  });
  const file = configFile({
    apiBaseUrl: `${platform.url}/v1`,
    oidc: { issuer: `${platform.url}/id`, clientId: 'wizard' },
    ...config?.(platform.url),
  });
  const result: any = await runCli('check', '--config', file, '--offer', hash, '--origin', origin);
  return { ...result, origin, requests: platform.requests };
}

const tokenReply = (status, error?, error_description?) => ({
  replies: { '/id/token': { status, body: { error, error_description } } },
});
const withDeviceFlow = (url) => ({
  oidc: undefined,
  deviceFlow: { baseUrl: `${url}/auth`, clientId: 'wizard' },
});
const deviceReply = (path, status, error?) => ({
  config: withDeviceFlow,
  replies: { [`/auth/${path}`]: { status, body: { error } } },
});

test('passes a sound deployment, given a whole link', async () => {
  const { code, stdout, origin } = await check({
    hash: 'https://offers.example/i/aB3?utm_source=mail',
    config: () => ({ basePath: '/shop' }),
  });
  expect(stdout).not.toMatch(/FAIL|WARN|SKIP/);
  expect(stdout).toContain(`${origin}/shop/auth/callback`);
  expect(stdout).toContain('"aB3" (Notes) resolves and is open');
  expect(code).toBe(0);
});

test.each([
  [
    'a wrong issuer path',
    { config: (url) => ({ oidc: { issuer: url, clientId: 'w' } }) },
    /not an OIDC discovery.*\n.*oidc.issuer/,
  ],
  [
    'another issuer name',
    { discovery: { issuer: 'https://id.example' } },
    /Fix: Set oidc.issuer to "https:\/\/id.example"/,
  ],
  ['no S256', { discovery: { code_challenge_methods_supported: ['plain'] } }, /FAIL.*PKCE.*\n.*Turn on/],
  ['an unknown client', tokenReply(400, 'invalid_client'), /FAIL.*clientId.*\n.*public client/],
  ['no CORS at the provider', { cors: false }, /FAIL.*token endpoint.*\n.*allowed web origins/],
  ['no CORS at the API', { cors: false }, /FAIL.*API does not allow calls.*\n.*"proxyApi": true/],
  [
    'a wildcard for Authorization',
    { cors: { 'access-control-allow-headers': '*' } },
    /FAIL.*the headers authorization from/,
  ],
  [
    'a base without its version',
    { config: (url) => ({ apiBaseUrl: url }) },
    /FAIL.*answers 404.*\n.*with its version/,
  ],
  [
    'a client that needs a secret',
    tokenReply(400, 'invalid_request', 'client_secret is missing.'),
    /FAIL.*without a secret.*client_secret is missing.*\n.*public client/,
  ],
  [
    'a 401 access_denied',
    tokenReply(401, 'access_denied', 'Unauthorized'),
    /FAIL.*401, access_denied.*\n.*public client/,
  ],
  ['a token endpoint that is not there', tokenReply(404), /FAIL.*status 404.*\n.*token_endpoint/],
  ['a token endpoint that takes any code', tokenReply(200), /FAIL.*status 200/],
  [
    "Entra's shared issuer",
    { discovery: { issuer: 'https://login.example/{tenantid}/v2.0' } },
    /^[^{]*FAIL.*one tenant.*\n.*login.example\/TENANT-ID\/v2.0 with your directory[^{]*$/,
  ],
  [
    'an unknown device-flow client',
    deviceReply('device/code', 400, 'invalid_client'),
    /FAIL.*invalid_client.*\n.*deviceFlow.clientId/,
  ],
  ['a wrong device-flow base', deviceReply('device/code', 404), /FAIL.*status 404.*\n.*deviceFlow.baseUrl/],
  ['a device code that cannot be polled', deviceReply('device/token', 415), /FAIL.*device\/token.*415/],
  ['a missing get-session', deviceReply('get-session', 404), /FAIL.*get-session.*404/],
  [
    'no CORS for the device flow',
    { config: withDeviceFlow, cors: false },
    /FAIL.*device\/code, device\/token.*\n.*"proxyApi": true/,
  ],
  [
    "a worker under the page's policy",
    { worker: { 'content-security-policy': "default-src 'none'; script-src 'self'" } },
    /FAIL.*validation.worker-12345678.js forbids.*\n.*'unsafe-eval'/,
  ],
  [
    'a worker under both policies',
    { worker: { 'content-security-policy': ["default-src 'self'", WORKER_POLICY] } },
    /FAIL.*forbids 'unsafe-eval'/,
  ],
  [
    'the page in place of a worker',
    { worker: { 'content-type': 'text/html' } },
    /FAIL.*not served as a script/,
  ],
  ['an unknown offer', { hash: 'ab3' }, /FAIL.*no offer "ab3".*\n.*case-sensitive/],
  ['an archived offer', { offer: { status: 'archived' } }, /FAIL.*is archived.*\n.*Unarchive/],
])('names %s, with the fix', async (_, faults, finding) => {
  const { code, stdout } = await check(faults);
  expect(stdout).toMatch(finding);
  expect(code).toBe(1);
});

test('with the proxy and no oidc, nothing needs CORS', async () => {
  const config = () => ({ proxyApi: true, oidc: undefined, embedOrigins: ['https://market.example'] });
  expect((await check({ cors: false, config })).code).toBe(0);
});

test('an API that is down does not hide the other results', async () => {
  const gone = await stubServer(() => ({}));
  await gone.close();
  const { code, stdout } = await check({ config: () => ({ apiBaseUrl: gone.url }) });
  expect(stdout).toMatch(/OK.*PKCE.*FAIL.*ECONNREFUSED.*Check apiBaseUrl/s);
  expect(code).toBe(1);
});

test.each([
  [
    'S256 that is not listed',
    { discovery: { code_challenge_methods_supported: undefined } },
    /WARN.*S256.*\n.*Cognito and Entra/,
  ],
  ['a 403 invalid_grant', tokenReply(403, 'invalid_grant'), /OK.*takes the client/],
  ['an unclear refusal', tokenReply(400, 'invalid_request'), /WARN.*invalid_request/],
  ['a device flow', { config: withDeviceFlow }, /OK.*issues device codes/],
  ['a worker with no policy', { worker: { 'content-security-policy': '' } }, /WARN.*reach the network/],
  [
    'an API without akua-context',
    { cors: { 'access-control-allow-headers': ALLOWED_HEADERS.slice(14) } },
    /WARN.*akua-context/,
  ],
])('passes %s', async (_, faults, finding) => {
  const { code, stdout } = await check(faults);
  expect(stdout).toMatch(finding);
  expect(code).toBe(0);
});

test.each([() => ({}), withDeviceFlow])(
  'with the proxy, sign-in is checked as the server calls it',
  async (signIn) => {
    const { code, requests } = await check({
      cors: false,
      config: (url) => ({ ...signIn(url), proxyApi: true }),
    });
    const origins = requests.filter(({ url }) => url.endsWith('token')).map(({ headers }) => headers.origin);
    expect([code, origins]).toEqual([0, [undefined]]);
  },
);

test('finds every validation worker of the real build', async () => {
  const { stdout } = await check({ origin: await startWizard() });
  const workers = readdirSync('dist/client', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /validation\.worker.*\.js$/.test(file),
  );
  expect(workers.length).toBeGreaterThan(1);
  for (const file of workers) expect(stdout).toContain(`${basename(file)} has the right policy`);
});

test('says so when the wizard is not up yet', async () => {
  const gone = await stubServer(() => ({}));
  await gone.close();
  const { code, stdout } = await check({ origin: gone.url });
  expect(stdout).toMatch(/SKIP.*ECONNREFUSED.*validation workers/);
  expect(code).toBe(0);
});
