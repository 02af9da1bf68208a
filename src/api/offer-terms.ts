import type { Offer, Price } from './offer';

interface OfferTerms {
  price: Price | undefined;
  isTest: boolean;
  needsPayment: boolean;
  isBlocked: boolean;
}

export function offerTerms(offer: Offer): OfferTerms {
  const policy = offer.approved_policy_snapshot ?? offer.requested_policy_snapshot;
  return {
    price: policy?.pricing_summary,
    isTest: (policy?.commercial_mode ?? offer.commercial_mode) === 'non_billable_test',
    needsPayment: policy?.checkout_required === true,
    isBlocked: Boolean(policy?.blocking_reasons?.length),
  };
}
