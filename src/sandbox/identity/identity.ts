import { createLocalJWKSet, jwtVerify } from 'jose';
import * as v from 'valibot';
import type { OidcConfig } from '../../config/config';
import { newId } from '../platform/ids';
import type { Customer } from '../platform/platform';
import { now } from '../platform/versioned';
import { AUTH_PATH, createAuth } from './create-auth';
import type { Inbox } from './inbox';

export type Identity = {
  oidc: OidcConfig;
  handle: (request: Request) => Promise<Response>;
  verifyToken: (token: string) => Promise<Customer | undefined>;
  /** The user that signing in with this address gives, created if need be. */
  userId: (email: string) => Promise<string>;
  issueToken: (email: string, verified: boolean, seconds: number) => Promise<string>;
};

const Claims = v.object({ sub: v.string(), email: v.string(), email_verified: v.boolean() });

export async function createIdentity(url: string, inbox: Inbox): Promise<Identity> {
  const issuer = url + AUTH_PATH;
  const resource = `${url}/v1`;
  const oidc = { issuer, resource, clientId: 'offer-wizard', scope: 'openid email offline_access' };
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
    },
  });
  const keys = createLocalJWKSet(await auth.api.getJwks());

  const findOrCreateUser = async (email: string): Promise<string> => {
    const known = await internalAdapter.findUserByEmail(email);
    const data = { email, name: '', emailVerified: true };
    return (known?.user ?? (await adapter.create<typeof data, { id: string }>({ model: 'user', data }))).id;
  };
  // Holds promises, so that two calls at once make one user.
  const userIds = new Map<string, Promise<string>>();
  const userId = (address: string): Promise<string> => {
    const email = address.toLowerCase();
    const id = userIds.get(email) ?? findOrCreateUser(email);
    userIds.set(email, id);
    return id;
  };

  return {
    oidc,
    userId,
    handle: auth.handler,
    async verifyToken(token) {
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
