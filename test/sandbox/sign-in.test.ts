import * as oauth from 'oauth4webapi';
import { afterEach, expect, test, vi } from 'vitest';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();
const insecure = { [oauth.allowInsecureRequests]: true };

afterEach(() => vi.useRealTimers());

/** A cookie jar that follows the provider's redirects, and a standard OIDC client. */
async function browser(redirectUri = `${sandbox.url}/auth/callback`) {
  const { oidc } = await (await fetch(`${sandbox.url}/config.json`)).json();
  const issuer = new URL(oidc.issuer);
  const server = await oauth.processDiscoveryResponse(issuer, await oauth.discoveryRequest(issuer, insecure));
  const client = { client_id: oidc.clientId };
  const options = { ...insecure, additionalParameters: { resource: oidc.resource } };
  const verifier = oauth.generateRandomCodeVerifier();
  let cookie = '';

  async function visit(url, body?) {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { cookie },
      redirect: 'manual',
    });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    const text = await response.text();
    // Node's fetch does not count as a navigation, so the provider gives the next address as JSON.
    const next = response.headers.get('location') ?? (text.startsWith('{') && JSON.parse(text).url);
    if (!next) return { url: new URL(url), text };
    return next.startsWith(redirectUri) ? { url: new URL(next), text } : visit(new URL(next, url));
  }

  return {
    authorize: async (more = {}) =>
      visit(
        `${server.authorization_endpoint}?${new URLSearchParams({
          ...client,
          response_type: 'code',
          redirect_uri: redirectUri,
          scope: oidc.scope,
          resource: oidc.resource,
          code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
          code_challenge_method: 'S256',
          ...more,
        })}`,
      ),
    post(page, step, fields) {
      const flow = page.text.match(/name="flow" value="(.*?)"/)[1].replaceAll('&amp;', '&');
      return visit(`${sandbox.url}/sandbox/sign-in/${step}`, new URLSearchParams({ flow, ...fields }));
    },
    async signIn(email, more = {}) {
      const page = await this.post(await this.authorize(more), 'email', { email });
      return this.exchange(await this.post(page, 'code', { email, code: await codeFor(email) }));
    },
    async exchange({ url }) {
      const parameters = oauth.validateAuthResponse(server, client, url);
      const reply = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        parameters,
        redirectUri,
        verifier,
        options,
      );
      const tokens = await oauth.processAuthorizationCodeResponse(server, client, reply);
      return { ...tokens, claims: oauth.getValidatedIdTokenClaims(tokens)! };
    },
    async refresh({ refresh_token }: any) {
      const reply = await oauth.refreshTokenGrantRequest(
        server,
        client,
        oauth.None(),
        refresh_token,
        options,
      );
      return oauth.processRefreshTokenResponse(server, client, reply);
    },
    userInfo: async (tokens) =>
      (await oauth.userInfoRequest(server, client, tokens.access_token, insecure)).json(),
  };
}

const codeFor = async (email) => (await sandbox.control('GET', `/inbox.json?to=${email}`)).body[0].code;

test('an emailed code gives tokens that name the customer, work on the API and renew', async () => {
  const session = await browser();
  const tokens = await session.signIn('Ada@Example.com');
  const identity = { sub: tokens.claims.sub, email: 'ada@example.com', email_verified: true };
  expect(tokens.claims).toMatchObject(identity);
  expect(await session.userInfo(tokens)).toMatchObject(identity);
  expect(sandbox.lines.at(-1)).toContain(await codeFor('ada@example.com'));

  const renewed = await session.refresh(tokens);
  expect(renewed.access_token).not.toBe(tokens.access_token);
  const { body: draft } = await sandbox.as(renewed.access_token).start(await sandbox.offer());
  expect(draft.user_id).toBe(identity.sub);
  expect((await sandbox.as(tokens.id_token).get('/workspaces')).status).toBe(401);
  expect(await (await sandbox.customer({ email: 'ADA@example.com' })).read(draft)).toEqual(draft);
});

test('a user made by the control API is the one who signs in', async () => {
  await sandbox.control('POST', '/workspaces', { email: 'early@example.com', names: ['Mine'] });
  const { access_token } = await (await browser()).signIn('early@example.com');
  expect((await sandbox.as(access_token).get('/workspaces')).body.data).toMatchObject([{ name: 'Mine' }]);
});

test('prompt=none resumes only a session, and prompt=login switches account', async () => {
  const session = await browser();
  expect((await session.authorize({ prompt: 'none' })).url.searchParams.get('error')).toBe('login_required');
  await session.signIn('first@example.com');
  await session.signIn('second@example.com', { prompt: 'login' });
  const { claims } = await session.exchange(await session.authorize({ prompt: 'none' }));
  expect(claims.email).toBe('second@example.com');
});

test('a bad address, a wrong code, an old code and an old page each say what is wrong', async () => {
  const email = 'slow@example.com';
  const session = await browser();
  const first = await session.authorize();
  const refused = await session.post(first, 'email', { email: '"><b>' });
  expect(refused.text).toContain('Enter an email address');
  expect(refused.text).not.toContain('<b>');
  const page = await session.post(first, 'email', { email });
  expect((await session.post(page, 'code', { email, code: 'nope' })).text).toContain(
    'That code is not right',
  );

  const code = await codeFor(email);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 11 * 60_000 });
  expect((await session.post(page, 'code', { email, code })).text).toContain('That code has expired');
  vi.setSystemTime(Date.now() + 60 * 60_000);
  expect((await session.post(page, 'code', { email, code })).text).toContain('Open the offer link again');
});

test.each(['http://127.0.0.1:9/shop/auth/callback', 'http://localhost:9/auth/callback'])(
  'a wizard at %s can sign in',
  async (redirectUri) => {
    expect((await (await browser(redirectUri)).signIn('other@example.com')).access_token).toBeTruthy();
  },
);

test.each(['https://example.com/auth/callback', 'http://127.0.0.1:9/elsewhere'])(
  'sign-in does not return to %s',
  async (redirectUri) => {
    expect((await (await browser(redirectUri)).authorize()).text).toContain('The return address must be');
  },
);

test('prompt=consent needs no further page', async () => {
  const tokens = await (await browser()).signIn('consent@example.com', { prompt: 'login consent' });
  expect(tokens.refresh_token).toBeTruthy();
});

test('the device flow sends no CORS headers, where OIDC does', async () => {
  const allowed = async (path) => {
    const headers = { origin: 'http://127.0.0.1:9', 'access-control-request-method': 'POST' };
    const reply = await fetch(`${sandbox.url}/api/auth/${path}`, { method: 'OPTIONS', headers });
    return reply.headers.has('access-control-allow-origin');
  };
  const paths = ['oauth2/token', 'device/code', 'device/token', 'get-session', 'sign-out'];
  expect(await Promise.all(paths.map(allowed))).toEqual([true, false, false, false, false]);
});
