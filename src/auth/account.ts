import * as v from 'valibot';
import { maybe } from '../api/lenient';
import type { Account } from './token-source';

const ClaimsSchema = v.object({
  sub: v.pipe(v.string(), v.nonEmpty()),
  email: maybe(v.string()),
  email_verified: v.optional(v.unknown()),
});

/** Some providers send `email_verified` as a string, or as `null`. */
export function accountInClaims(claims: unknown): Account | undefined {
  const parsed = v.safeParse(ClaimsSchema, claims);
  if (!parsed.success) return undefined;
  const { sub, email, email_verified: verified } = parsed.output;
  return { id: sub, email, emailVerified: verified === undefined ? undefined : String(verified) === 'true' };
}

function claimsInToken(token: string): Record<string, unknown> | undefined {
  try {
    const payload = atob((token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(payload, (byte) => byte.charCodeAt(0))));
  } catch {
    return undefined;
  }
}

/** The account in a JWT's claims, or undefined for any other token. The platform checks the signature. */
export const accountInToken = (token: string): Account | undefined => accountInClaims(claimsInToken(token));

/** When the customer authenticated at the provider, by its clock. It stays the same for the life of that session. */
export function authTimeIn(idToken: string | undefined): number | undefined {
  const authTime = claimsInToken(idToken ?? '')?.auth_time;
  return typeof authTime === 'number' ? authTime : undefined;
}

/** Tells the operator what kind of token the API refused. The token itself and its owner are left out. */
export function logRefusedToken(token: string, fix: string): void {
  const claims = claimsInToken(token);
  const kind = claims ? `a JWT with ${JSON.stringify(claims, ['iss', 'aud', 'scope', 'exp'])}` : 'opaque';
  console.error(`The API answered 401 to a token that was just issued. The token is ${kind}. ${fix}`);
}
