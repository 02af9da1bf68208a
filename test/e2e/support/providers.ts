import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { html } from 'hono/html';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import Provider from 'oidc-provider';
import { test as base } from './deployment';
import { press } from './journey';

const AUDIENCE = 'https://api.example.com';

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/**
 * A provider with the quirks that a test names. Its access tokens are the sandbox's, so that the API takes them.
 * `calls` has each request's method and path, and `authorizations` the parameters of each sign-in.
 */
function mockProvider(url, sandbox, quirks) {
  const { claims = {}, discovery = {}, verified = true, needsAudience, likeCognito, onePrompt } = quirks;
  const [calls, authorizations] = [[], []];
  const codes = new Map();
  let signedIn: string | undefined;
  let authTime = Math.floor(Date.now() / 1000) - 100;
  const redirectBack = (c, query, result) =>
    c.redirect(`${query.redirect_uri}?${new URLSearchParams({ state: query.state, ...result })}`);

  function grant(c, query) {
    const code = randomUUID();
    codes.set(code, { ...query, email: signedIn, authTime });
    return redirectBack(c, query, { code });
  }

  const app = new Hono()
    .use((c, next) => {
      calls.push(`${c.req.method} ${c.req.path}`);
      return cors()(c, next);
    })
    .get('/.well-known/openid-configuration', (c) =>
      c.json({
        issuer: url,
        authorization_endpoint: `${url}/authorize`,
        token_endpoint: `${url}/token`,
        userinfo_endpoint: `${url}/userinfo`,
        ...((likeCognito || quirks.refusesLogout) &&
          !quirks.noLogout && { end_session_endpoint: `${url}/logout` }),
        ...discovery,
      }),
    )
    .get('/authorize', (c) => {
      const query = c.req.query();
      authorizations.push(query);
      if (onePrompt && query.prompt?.includes(' '))
        return redirectBack(c, query, { error: 'invalid_request' });
      if (signedIn && (likeCognito || !query.prompt?.includes('login'))) return grant(c, query);
      return c.html(
        html`<form method="post"><label>Login <input name="email" /></label><button>Go</button></form>`,
      );
    })
    .post('/authorize', async (c) => {
      signedIn = String((await c.req.parseBody()).email);
      authTime++;
      return grant(c, c.req.query());
    })
    .get('/logout', (c) => {
      if (quirks.refusesLogout) return c.html('<h1>This return address is not registered</h1>', 400);
      signedIn = undefined;
      const { client_id, logout_uri } = c.req.query();
      return client_id && logout_uri ? c.redirect(logout_uri) : c.text('Bad request', 400);
    })
    .post('/token', async (c) => {
      if (quirks.tokenError) return c.json(quirks.tokenError, 400);
      const { email, nonce, audience, authTime: auth_time } = codes.get((await c.req.parseBody()).code);
      const now = Math.floor(Date.now() / 1000);
      const own = {
        iss: url,
        aud: 'wizard',
        sub: `id-${email}`,
        iat: now,
        exp: now + 3600,
        nonce,
        auth_time,
      };
      const isOpaque = needsAudience && audience !== needsAudience;
      return c.json({
        token_type: 'Bearer',
        access_token: isOpaque ? 'opaque' : await sandbox.token(email, { verified }),
        id_token: [{ alg: 'RS256' }, { ...own, email, email_verified: true, ...claims }, 'unsigned']
          .map(encode)
          .join('.'),
      });
    })
    .get('/userinfo', (c) => c.json({ sub: `id-${signedIn}`, email: signedIn }));
  return { app, calls, authorizations };
}

function realProvider(url, wizardUrl, hasCors) {
  const callback = `${wizardUrl}/auth/callback`;
  return new Provider(url, {
    clients: [
      {
        client_id: 'wizard',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [callback],
        post_logout_redirect_uris: [callback],
      },
    ],
    claims: { email: ['email', 'email_verified'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: sub, email_verified: true }) }),
    clientBasedCORS: () => hasCors,
    features: {
      revocation: { enabled: true },
      resourceIndicators: { getResourceServerInfo: () => ({ scope: '', accessTokenFormat: 'jwt' }) },
    },
  });
}

/** The sandbox's API, for tokens of `issuer`: each is verified, and replaced by the sandbox's for the same address. */
function gateway(sandbox, issuer) {
  const keys = createRemoteJWKSet(new URL(`${issuer}/jwks`));
  const tokens = new Map();
  return async (request) => {
    const { pathname, search } = new URL(request.url);
    const headers = new Headers(request.headers);
    const token = headers.get('authorization')?.slice('Bearer '.length);
    if (token) {
      const { payload } = await jwtVerify(token, keys, { issuer, audience: AUDIENCE });
      if (!tokens.has(token)) tokens.set(token, sandbox.token(payload.sub));
      headers.set('authorization', `Bearer ${await tokens.get(token)}`);
    }
    const body = request.method === 'POST' ? await request.text() : undefined;
    return fetch(sandbox.url + pathname + search, { method: request.method, headers, body });
  };
}

export const test = base.extend<any>({
  /** Binds a loopback server, which gets its handler once its address is known. */
  listen: async ({}, use) => {
    const servers = [];
    await use(async () => {
      const server: any = createServer().listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return {
        url: `http://127.0.0.1:${server.address().port}`,
        handle: (next) => server.on('request', next),
      };
    });
    for (const server of servers) server.close().closeAllConnections();
  },

  /** A wizard in front of a mock provider. `link` gives an offer's address there. */
  withMock: async ({ listen, serve, sandbox }, use) =>
    use(async (quirks = {}, oidc = {}, config = {}) => {
      const server = await listen();
      const provider = mockProvider(server.url, sandbox, quirks);
      server.handle(getRequestListener(provider.app.fetch, { overrideGlobalObjects: false }));
      const { url } = await serve({ oidc: { issuer: server.url, clientId: 'wizard', ...oidc }, ...config });
      return { ...provider, url, link: (offer) => `${url}/i/${offer.short_hash}` };
    }),

  /** The address of an empty page that may embed a wizard in front of a mock provider. */
  hostWithMock: async ({ listen, withMock }, use) =>
    use(async (quirks) => {
      const host = await listen();
      const { url } = await withMock(quirks, {}, { embedOrigins: [host.url] });
      host.handle((_, response) =>
        response
          .setHeader('content-type', 'text/html')
          .end(`<script src="${url}/embed.js"></script><main></main>`),
      );
      return host.url;
    }),

  /** A wizard in front of `oidc-provider`, which allows no origin when the wizard proxies it. */
  withOidcProvider: async ({ listen, serve, sandbox, context }, use) =>
    use(async (proxyApi) => {
      const [server, api] = [await listen(), await listen()];
      const oidc = {
        issuer: server.url,
        clientId: 'wizard',
        scope: 'openid email offline_access',
        resource: AUDIENCE,
      };
      const { url } = await serve({ apiBaseUrl: `${api.url}/v1`, proxyApi, oidc });
      const provider = realProvider(server.url, url, !proxyApi);
      const grants = [];
      provider.on('grant.success', (context) => grants.push(context.oidc.params.grant_type));
      provider.on('grant.revoked', () => grants.push('revoked'));
      server.handle(provider.callback());
      api.handle(getRequestListener(gateway(sandbox, server.url), { overrideGlobalObjects: false }));
      // Its development pages import a web font.
      await context.route(/fonts\.googleapis/, (route) =>
        route.fulfill({ contentType: 'text/css', body: '' }),
      );
      return { grants, link: (offer) => `${url}/i/${offer.short_hash}` };
    }),
});

export async function signInAtMock(page, email) {
  await page.getByLabel('Login').fill(email);
  await press(page, 'Go');
}

export async function signInAtOidcProvider(page, email) {
  await page.getByPlaceholder('Enter any login').fill(email);
  await page.getByPlaceholder('and password').fill('any');
  await press(page, 'Sign-in');
  await press(page, 'Continue');
}
