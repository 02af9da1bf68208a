import { expect, test } from 'vitest';
import { configFile } from '../server/support/config-file';
import { stubServer } from '../server/support/stub-server';
import { runCli } from '../support/run-cli';

const ORIGIN = 'https://offers.example';
const CORS = {
  'access-control-allow-origin': ORIGIN,
  'access-control-allow-headers': 'Authorization, Content-Type, Idempotency-Key, If-Match',
  'access-control-expose-headers': 'Retry-After',
};

/** Checks a platform that is in order but for the given faults. */
async function check({
  discovery,
  tokenError = 'invalid_grant',
  cors = CORS,
  offer,
  config,
  hash = 'aB3',
} = {}) {
  const platform = await stubServer(({ method, url }) => {
    const replies = {
      '/id/.well-known/openid-configuration': {
        body: {
          issuer: `${platform.url}/id`,
          authorization_endpoint: `${platform.url}/id/authorize`,
          token_endpoint: `${platform.url}/id/token`,
          code_challenge_methods_supported: ['S256'],
          ...discovery,
        },
      },
      '/id/token': { status: 400, body: { error: tokenError } },
      '/v1/workspaces': { status: 401 },
      '/v1/offers:resolve?short_hash=aB3': {
        body: { id: 'of_1', status: 'active', product_name: 'Notes', ...offer },
      },
    };
    return { headers: cors, ...(method === 'OPTIONS' ? {} : (replies[url] ?? { status: 404 })) };
  });
  const file = configFile({
    apiBaseUrl: `${platform.url}/v1`,
    oidc: { issuer: `${platform.url}/id`, clientId: 'wizard' },
    ...config?.(platform.url),
  });
  return runCli('check', '--config', file, '--offer', hash, '--origin', ORIGIN);
}

test('passes a sound deployment, given a whole link', async () => {
  const { code, stdout } = await check({
    hash: `${ORIGIN}/i/aB3?utm_source=mail`,
    config: () => ({ basePath: '/shop' }),
  });
  expect(stdout).not.toMatch(/FAIL|WARN/);
  expect(stdout).toContain(`${ORIGIN}/shop/auth/callback`);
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
  ['an unknown client', { tokenError: 'invalid_client' }, /FAIL.*clientId.*\n.*public client/],
  ['no CORS at the provider', { cors: {} }, /FAIL.*token endpoint.*\n.*allowed web origins/],
  ['no CORS at the API', { cors: {} }, /FAIL.*API does not allow calls.*\n.*"proxyApi": true/],
  [
    'a wildcard for Authorization',
    { cors: { ...CORS, 'access-control-allow-headers': '*' } },
    /FAIL.*the headers authorization from/,
  ],
  [
    'a base without its version',
    { config: (url) => ({ apiBaseUrl: url }) },
    /FAIL.*answers 404.*\n.*with its version/,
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
  expect((await check({ cors: {}, config })).code).toBe(0);
});

test('an API that is down does not hide the other results', async () => {
  const gone = await stubServer(() => ({}));
  await gone.close();
  const { code, stdout } = await check({ config: () => ({ apiBaseUrl: gone.url }) });
  expect(stdout).toMatch(/OK.*PKCE.*FAIL.*ECONNREFUSED.*Check apiBaseUrl/s);
  expect(code).toBe(1);
});
