import { findPendingSignIn, isOnCallbackPage, type Storages } from '../auth/pending-sign-in';

/** The `lang` parameter of the customer's link, which on the way back from sign-in is no longer in the address. */
export function linkLanguage(storages: Storages): string | null {
  const link = isOnCallbackPage() ? findPendingSignIn(storages, location.search)?.returnTo : location.search;
  return new URLSearchParams(link?.split('?')[1]).get('lang');
}
