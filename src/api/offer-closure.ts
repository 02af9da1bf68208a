import type { Offer } from './offer';
import { offerTerms } from './offer-terms';

export type OfferClosure = 'expired' | 'withdrawn' | 'usedUp' | 'pending' | 'rejected' | 'blocked' | 'closed';

const BY_STATUS = new Map<string, OfferClosure>([
  ['expired', 'expired'],
  ['archived', 'withdrawn'],
  ['redeemed', 'usedUp'],
]);

/** Why no new order can start from this offer, if none can. */
export function offerClosure(offer: Offer): OfferClosure | undefined {
  if (offer.status !== 'active') return BY_STATUS.get(offer.status) ?? 'closed';
  if (offer.approval_state === 'rejected') return 'rejected';
  if (offer.approval_state === 'pending') return 'pending';
  return offerTerms(offer).isBlocked ? 'blocked' : undefined;
}
