import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assetNames } from '../support/built-assets';
import { policyOf, startWizard } from './support/start-wizard';
import { stubServer } from './support/stub-server';

const entry = readFileSync('dist/client/index.html', 'utf8').match(/src="\.\/(assets\/index.*?\.js)"/)[1];

test.each(['/', '/i/abc', '/i/abc/', '/i/abc).', '/i/%E0%A4', '/auth/callback?code=1', '/preview', '/a/b/c'])(
  '%s gets the page, under a strict policy',
  async (path) => {
    const response = await fetch((await startWizard()) + path);
    expect(response.status).toBe(200);
    expect(await response.text()).toContain(entry);
    expect(policyOf(response)).toMatchObject({
      'default-src': ["'none'"],
      'script-src': ["'self'"],
      'frame-ancestors': ["'none'"],
    });
    expect(response.headers.get('content-security-policy')).not.toContain('unsafe');
    expect(response.headers.get('referrer-policy')).toBe('no-referrer');
    expect(response.headers.get('x-content-type-options')).toBe('nosniff');
    expect(response.headers.get('cross-origin-opener-policy')).toBeNull();
  },
);

test('a missing file is a 404 that is not cached', async () => {
  const url = await startWizard();
  for (const path of ['/assets/gone-123.js', '/assets/..%2F..%2Fserver%2Fcli.js', '/favicon.ico', '/.env']) {
    const response = await fetch(url + path);
    expect([response.status, response.headers.get('cache-control')], path).toEqual([404, 'no-store']);
  }
});

test('assets are immutable, in the best encoding that is accepted', async () => {
  const url = `${await startWizard()}/${entry}`;
  for (const [accepted, encoding] of [
    ['gzip, br', 'br'],
    ['br;q=0, gzip;q=0.5', 'gzip'],
    ['identity', null],
  ]) {
    const response = await fetch(url, { headers: { 'accept-encoding': accepted } });
    expect(response.headers.get('content-encoding')).toBe(encoding);
    expect(response.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
    expect(await response.text()).toBe(readFileSync(`dist/client/${entry}`, 'utf8'));
  }
});

test('answers HEAD and revalidation, and refuses writes', async () => {
  const url = `${await startWizard()}/favicon.svg`;
  const { headers } = await fetch(url, { method: 'HEAD' });
  expect(headers.get('content-type')).toContain('image/svg+xml');
  expect((await fetch(url, { headers: { 'if-none-match': headers.get('etag') } })).status).toBe(304);
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('only validation workers may compile code', async () => {
  const url = await startWizard();
  const relaxed = [];
  for (const name of assetNames().filter((file) => file.endsWith('.js'))) {
    const policy = (await fetch(`${url}/assets/${name}`, { method: 'HEAD' })).headers.get(
      'content-security-policy',
    );
    if (policy.includes('unsafe')) relaxed.push([name, policy]);
  }
  expect(relaxed).not.toEqual([]);
  for (const [name, policy] of relaxed) {
    expect(name).toMatch(/^validation\/assets\/.*validation\.worker/);
    expect(policy).toBe("default-src 'none'; script-src 'unsafe-eval'");
  }
});

test('only the listed sites may frame the page', async () => {
  const embedOrigins = ['https://a.example', 'http://localhost:5000'];
  expect(policyOf(await fetch(await startWizard({ embedOrigins })))['frame-ancestors']).toEqual(embedOrigins);
});

test("the page may load a font from its own origin and that of the brand's", async () => {
  const brand = { fontUrl: 'https://fonts.example.com/a.woff2?v=1' };
  expect(policyOf(await fetch(await startWizard()))['font-src']).toEqual(["'self'"]);
  expect(policyOf(await fetch(await startWizard({ brand })))['font-src']).toEqual([
    "'self'",
    'https://fonts.example.com',
  ]);
});

test("the page may call the API and the provider's endpoints, and nothing else", async () => {
  const api = await stubServer(() => ({}));
  const provider = await stubServer(() => ({
    body: {
      token_endpoint: 'https://token.example/t',
      userinfo_endpoint: 'https://user.example/u',
      revocation_endpoint: 'https://x;script-src/r',
      jwks_uri: 'https://keys.example/k',
    },
  }));
  const oidc = { issuer: `${provider.url}/realm/`, clientId: 'wizard' };
  const signIn = [provider.url, 'https://token.example', 'https://user.example'];
  const direct = await fetch(`${await startWizard({ apiBaseUrl: `${api.url}/v1`, oidc })}/auth/callback`);
  const proxied = await fetch(
    `${await startWizard({ apiBaseUrl: `${api.url}/v1`, oidc, proxyApi: true })}/auth/callback`,
  );
  expect(provider.requests[0].url).toBe('/realm/.well-known/openid-configuration');
  expect(policyOf(direct)['connect-src']).toEqual(["'self'", api.url, ...signIn]);
  expect(policyOf(proxied)['connect-src']).toEqual(["'self'"]);
});

test('a provider that was down is asked again', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => {
    vi.useRealTimers();
    warn.mockRestore();
  });
  let reply = { status: 503 };
  const provider = await stubServer(() => reply);
  const url = await startWizard({
    apiBaseUrl: provider.url,
    oidc: { issuer: provider.url, clientId: 'wizard' },
  });
  const allowed = async () => policyOf(await fetch(`${url}/auth/callback`))['connect-src'];
  expect(await allowed()).toEqual(["'self'", provider.url]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('status 503'));

  reply = { body: { token_endpoint: 'https://token.example/t' } };
  vi.advanceTimersByTime(11_000);
  await expect.poll(allowed, { timeout: 20_000 }).toContain('https://token.example');
});

test('under a prefix, everything moves but the health check stays too', async () => {
  const url = await startWizard({ basePath: '/shop/offers/', brand: { name: 'Shop' } });
  expect(await (await fetch(`${url}/shop/offers/i/abc`)).text()).toContain('<base href="/shop/offers/"');
  const config = await (await fetch(`${url}/shop/offers/config.json`)).json();
  expect(config.brand).toEqual({ name: 'Shop' });
  expect(config).not.toHaveProperty('basePath');
  const statuses = {
    [`/shop/offers/${entry}`]: 200,
    '/shop/offers': 200,
    '/shop/offers/healthz': 200,
    '/healthz': 200,
    '/i/abc': 404,
    '/shop/offers-old/i/abc': 404,
  };
  for (const [path, status] of Object.entries(statuses)) {
    expect((await fetch(url + path)).status, path).toBe(status);
  }
});
