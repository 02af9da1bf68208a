import * as v from 'valibot';
import { maybe } from '../api/lenient';
import type { Account } from './token-source';

const ClaimsSchema = v.object({
  sub: v.pipe(v.string(), v.nonEmpty()),
  email: maybe(v.string()),
  email_verified: v.optional(v.unknown()),
});

/** Some providers send `email_verified` as a string. */
export function accountInClaims(claims: unknown): Account {
  const { sub, email, email_verified: verified } = v.parse(ClaimsSchema, claims);
  return { id: sub, email, emailVerified: verified == null ? undefined : String(verified) === 'true' };
}

/** Who a JWT says its bearer is; undefined for any other token. The platform checks the signature. */
export function accountInToken(token: string): Account | undefined {
  try {
    const payload = atob((token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(payload, (byte) => byte.charCodeAt(0));
    return accountInClaims(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}
