import type { Draft } from './draft';
import type { Offer, Price } from './offer';

interface OfferTerms {
  price: Price | undefined;
  isTest: boolean;
  /** Both are false for an offer without a policy snapshot, which may turn out either way. */
  needsPayment: boolean;
  isFree: boolean;
  isBlocked: boolean;
  /** What the seller may see of the install, to give support. */
  sellerSees: ('install_state' | 'app_urls' | 'other')[];
}

export function offerTerms(offer: Offer): OfferTerms {
  const policy = offer.approved_policy_snapshot ?? offer.requested_policy_snapshot;
  const isTest = (policy?.commercial_mode ?? offer.commercial_mode) === 'non_billable_test';
  const needsPayment = policy?.checkout_required === true;
  return {
    price: policy?.pricing_summary,
    isTest,
    needsPayment,
    isFree: !needsPayment && (isTest || policy?.checkout_required === false),
    isBlocked: Boolean(policy?.blocking_reasons?.length),
    sellerSees: [...new Set(policy?.support_scope?.visibility)],
  };
}

/** `payment_completed` alone proves nothing: a platform may set it on an order that needed no payment. */
export function wasPaid(draft: Draft, offer: Offer): boolean {
  const kind = draft.delivery?.authorization_kind;
  if (kind === 'non_billable_test_order') return false;
  if (draft.order) return true;
  const { needsPayment, isFree } = offerTerms(offer);
  const hadCheckout = needsPayment || draft.current_checkout_session !== undefined;
  return draft.payment_completed === true && (hadCheckout || (kind === 'paid_order' && !isFree));
}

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
