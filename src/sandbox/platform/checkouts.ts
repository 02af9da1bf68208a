import { requireStatus } from './drafts';
import { HttpError } from './http-error';
import { startInstall } from './installs';
import type { Checkout, Draft } from './platform';
import { change, newId, newVersioned, now } from './rows';

const LIFETIME_SECONDS = 30 * 60;
const MIN_REMAINING_SECONDS = 5 * 60;

/** Reuses the open session if it has enough time left, or creates one. */
export function openCheckout(draft: Draft): Checkout {
  requireStatus(draft, 'payment');
  const current = draft.checkouts.at(-1);
  if (current?.state === 'open') {
    if (current.expires_at - now() >= MIN_REMAINING_SECONDS) return current;
    change(current, { state: 'superseded' });
  }
  const checkout: Checkout = {
    ...newVersioned('chk'),
    stripeId: newId('cs_test'),
    draftEtag: draft.etag,
    state: 'open',
    expires_at: now() + LIFETIME_SECONDS,
  };
  change(draft, { checkouts: [...draft.checkouts, checkout] });
  return checkout;
}

export function closeCheckout(draft: Draft, state: Exclude<Checkout['state'], 'open'>): void {
  const checkout = draft.checkouts.at(-1);
  if (checkout?.state !== 'open') throw new HttpError(409, 'The order has no open checkout.');
  change(checkout, { state });
  if (state === 'paid') startInstall(draft);
  else change(draft);
}
