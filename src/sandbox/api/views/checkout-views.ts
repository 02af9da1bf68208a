import type { Checkout, Draft, Platform } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';

export function stripeEnvironment(draft: Draft): string {
  return draft.offer.terms.simulate?.stripe_environment ?? 'sandbox';
}

/** The session by its Stripe id, as creating it and the draft give it. Only an open one has a page. */
export function checkoutSummary({ url }: Platform, draft: Draft, checkout: Checkout): JsonObject {
  return {
    id: checkout.stripeId,
    url: checkout.state === 'open' ? `${url}/sandbox/checkout/${checkout.stripeId}` : undefined,
    expires_at: checkout.expires_at,
    stripe_environment: stripeEnvironment(draft),
  };
}

export function checkoutView(platform: Platform, draft: Draft, checkout: Checkout): JsonObject {
  const { id, state, created_at, updated_at } = checkout;
  return {
    ...checkoutSummary(platform, draft, checkout),
    id,
    state,
    created_at,
    updated_at,
    order_draft_id: draft.id,
    order_draft_etag_at_mint: checkout.draftEtag,
    stripe_checkout_session_id: checkout.stripeId,
  };
}
