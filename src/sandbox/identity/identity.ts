import { createLocalJWKSet, jwtVerify } from 'jose';
import * as v from 'valibot';
import type { DeviceFlowConfig, OidcConfig } from '../../config/config';
import { httpUrl } from '../../lib/http-url';
import type { Customer } from '../platform/platform';
import { newId, now } from '../platform/rows';
import { AUTH_PATH, CLIENT_ID, createAuth, isCallback } from './create-auth';
import type { Inbox } from './inbox';

export type Identity = {
  oidc: OidcConfig;
  deviceFlow: DeviceFlowConfig;
  handle: (request: Request) => Promise<Response>;
  /** Calls the auth API on behalf of a sign-in page: a POST if there is a body, else a GET. */
  call: (path: string, cookie: string | undefined, body?: object) => Promise<Response>;
  /** Expires a device code immediately. */
  expireCode: (userCode: string) => Promise<unknown>;
  /** Accepts a JWT from OIDC, or a session token from the device flow. */
  verifyToken: (token: string) => Promise<Customer | undefined>;
  /** The id of the user with this email, who is created if missing. */
  userId: (email: string) => Promise<string>;
  issueToken: (email: string, verified: boolean, seconds: number) => Promise<string>;
};

const Claims = v.object({ sub: v.string(), email: v.string(), email_verified: v.boolean() });

export async function createIdentity(url: string, inbox: Inbox): Promise<Identity> {
  const issuer = url + AUTH_PATH;
  const resource = `${url}/v1`;
  const oidc = { issuer, resource, clientId: CLIENT_ID, scope: 'openid email offline_access' };
  const auth = createAuth(url, resource, inbox);
  const { adapter, internalAdapter } = await auth.$context;
  await adapter.create({
    model: 'oauthClient',
    data: {
      clientId: oidc.clientId,
      redirectUris: [`${url}/auth/callback`],
      applicationType: 'native',
      tokenEndpointAuthMethod: 'none',
      grantTypes: ['authorization_code', 'refresh_token'],
      responseTypes: ['code'],
      requirePKCE: true,
      skipConsent: true,
      enableEndSession: true,
    },
  });
  const keys = createLocalJWKSet(await auth.api.getJwks());

  // Better Auth has no hook to validate a post-logout URI, so each wizard's is registered on first use.
  const postLogoutUris = new Set<string>();
  async function registerPostLogoutUri(uri: string): Promise<void> {
    if (!httpUrl(uri) || !isCallback(uri)) return;
    const update = { postLogoutRedirectUris: [...postLogoutUris.add(uri)] };
    await adapter.update({ model: 'oauthClient', where: [{ field: 'clientId', value: CLIENT_ID }], update });
  }

  const findOrCreateUser = async (email: string): Promise<string> => {
    const existing = await internalAdapter.findUserByEmail(email);
    const data = { email, name: '', emailVerified: true };
    return (existing?.user ?? (await adapter.create<typeof data, { id: string }>({ model: 'user', data })))
      .id;
  };
  // Caches promises, so that concurrent calls create only one user.
  const userIds = new Map<string, Promise<string>>();
  const userId = (address: string): Promise<string> => {
    const email = address.toLowerCase();
    const id = userIds.get(email) ?? findOrCreateUser(email);
    userIds.set(email, id);
    return id;
  };

  return {
    oidc,
    deviceFlow: { baseUrl: issuer, clientId: CLIENT_ID, scope: 'platform' },
    userId,
    async handle(request) {
      await registerPostLogoutUri(new URL(request.url).searchParams.get('post_logout_redirect_uri') ?? '');
      return auth.handler(request);
    },
    call(path, cookie = '', body) {
      const headers = { 'content-type': 'application/json', accept: 'application/json', origin: url, cookie };
      return auth.handler(
        new Request(issuer + path, { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) }),
      );
    },
    expireCode: (value) =>
      adapter.update({
        model: 'deviceCode',
        where: [{ field: 'userCode', value }],
        update: { expiresAt: new Date(0) },
      }),
    async verifyToken(token) {
      const user = token ? (await internalAdapter.findSession(token))?.user : undefined;
      if (user) return { id: user.id, email: user.email, verified: user.emailVerified };
      const verified = await jwtVerify(token, keys, { issuer, audience: resource }).catch(() => undefined);
      const { success, output } = v.safeParse(Claims, verified?.payload);
      return success ? { id: output.sub, email: output.email, verified: output.email_verified } : undefined;
    },
    async issueToken(email, email_verified, seconds) {
      const claims = { sub: await userId(email), email, email_verified };
      const payload = { ...claims, aud: resource, jti: newId('jwt'), iat: now(), exp: now() + seconds };
      return (await auth.api.signJWT({ body: { payload } })).token;
    },
  };
}
