import { randomBytes } from 'node:crypto';
import { oauthProvider } from '@better-auth/oauth-provider';
import { type BetterAuthOptions, betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { getAuthTables } from 'better-auth/db';
import { bearer, deviceAuthorization, emailOTP, jwt } from 'better-auth/plugins';
import { isLoopback, LOOPBACK_ORIGINS } from '../platform/loopback';
import type { Inbox } from './inbox';

export const AUTH_PATH = '/api/auth';
export const SIGN_IN_PATH = '/sandbox/sign-in';
export const CONSENT_PATH = '/sandbox/consent';
export const DEVICE_PATH = '/sandbox/device';
export const CLIENT_ID = 'offer-wizard';
export const CODE_MINUTES = 10;

export const isCallback = (uri: string): boolean =>
  isLoopback(uri) && new URL(uri).pathname.endsWith('/auth/callback');

/** Better Auth as an OpenID provider and a device-flow server, in memory. Its type follows from the plugins, so it is inferred. */
export function createAuth(url: string, resource: string, inbox: Inbox) {
  const emailClaims = ({ user }: { user?: { email: string; emailVerified: boolean } | null }) => ({
    email: user?.email,
    email_verified: user?.emailVerified,
  });
  const options = {
    baseURL: url,
    basePath: AUTH_PATH,
    secret: randomBytes(32).toString('hex'),
    trustedOrigins: LOOPBACK_ORIGINS,
    telemetry: { enabled: false },
    rateLimit: { enabled: false },
    logger: { disabled: true },
    onAPIError: { errorURL: `${SIGN_IN_PATH}/failed` },
    // Cookies ignore ports, so two sandboxes would otherwise sign each other out.
    advanced: { cookiePrefix: `sandbox-${new URL(url).port}` },
    disabledPaths: ['/token'],
    // As on the real platform.
    session: { expiresIn: 365 * 24 * 60 * 60 },
    plugins: [
      bearer(),
      deviceAuthorization({
        verificationUri: url + DEVICE_PATH,
        interval: '1s',
        validateClient: (id) => id === CLIENT_ID,
      }),
      jwt({ disableSettingJwtHeader: true, jwt: { issuer: url + AUTH_PATH } }),
      emailOTP({
        expiresIn: CODE_MINUTES * 60,
        allowedAttempts: 5,
        sendVerificationOTP: async ({ email, otp }) => inbox.deliver(email, otp),
      }),
      oauthProvider({
        loginPage: SIGN_IN_PATH,
        consentPage: CONSENT_PATH,
        grantTypes: ['authorization_code', 'refresh_token'],
        resources: [resource],
        enforcePerClientResources: false,
        // Also how long the sign-in page stays usable, which must outlast an emailed code.
        codeExpiresIn: 3 * CODE_MINUTES * 60,
        // Two tabs may renew with the same refresh token at once.
        refreshTokenReuseInterval: 30,
        validateRedirectUri: isCallback,
        customAccessTokenClaims: emailClaims,
        customIdTokenClaims: emailClaims,
      }),
    ],
  } satisfies BetterAuthOptions;
  const tables = Object.values(getAuthTables(options)).map(({ modelName }) => [modelName, []]);
  return betterAuth({ ...options, database: memoryAdapter(Object.fromEntries(tables)) });
}
