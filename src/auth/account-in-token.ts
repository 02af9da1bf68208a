import * as v from 'valibot';
import { maybe } from '../api/lenient';
import type { Account } from './token-source';

const ClaimsSchema = v.object({
  sub: v.pipe(v.string(), v.nonEmpty()),
  email: maybe(v.string()),
  email_verified: v.optional(v.unknown()),
});

/** Who a JWT says its bearer is; undefined for any other token. The platform checks the signature. */
export function accountInToken(token: string): Account | undefined {
  try {
    const payload = atob((token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const json = new TextDecoder().decode(Uint8Array.from(payload, (byte) => byte.charCodeAt(0)));
    const { sub, email, email_verified: verified } = v.parse(ClaimsSchema, JSON.parse(json));
    return { id: sub, email, emailVerified: verified == null ? undefined : String(verified) === 'true' };
  } catch {
    return undefined;
  }
}
