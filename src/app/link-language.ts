import { PENDING_SIGN_IN, PendingSignInSchema } from '../auth/pending-sign-in';
import type { SafeStorage } from '../lib/safe-storage';

/** The `lang` parameter of the customer's link, which on the way back from sign-in is no longer in the address. */
export function linkLanguage(tabStorage: SafeStorage): string | null {
  const isCallback = location.pathname.endsWith('/auth/callback');
  const query = isCallback
    ? tabStorage.read(PENDING_SIGN_IN, PendingSignInSchema)?.returnTo.split('?')[1]
    : location.search;
  return new URLSearchParams(query).get('lang');
}
