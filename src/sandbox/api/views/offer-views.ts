import { DEFAULT_TTL_MINUTES } from '../../platform/drafts';
import { maxUses, needsCheckout, offerImage, offerStatus, productName } from '../../platform/offers';
import type { Customer, Offer, Platform } from '../../platform/platform';
import { redactedPrefills } from '../../platform/prefills';
import type { JsonObject } from '../../schema/json';

export function anonymousOffer(offer: Offer): JsonObject {
  const { id, short_hash, package_id, package_version_id, created_at, terms } = offer;
  return {
    id,
    short_hash,
    package_id,
    package_version_id,
    created_at,
    status: offerStatus(offer),
    product_name: productName(offer),
    image_url: offerImage(offer),
    seller_name: terms.seller_name,
    tier: terms.tier,
  };
}

export function customerOffer(platform: Platform, offer: Offer, customer: Customer): JsonObject {
  const target = platform.workspaces.get(offer.terms.target_workspace_id ?? '');
  return {
    ...authenticatedOffer(offer),
    input_schema: offer.terms.input_schema ?? { type: 'object', properties: {} },
    target_workspace_id: target?.ownerId === customer.id ? target.id : undefined,
  };
}

export function sellerOffer({ seller }: Platform, offer: Offer): JsonObject {
  return {
    ...authenticatedOffer(offer),
    ...offer.sellerOnly,
    workspace_id: seller.workspace.id,
    created_by: seller.workspace.ownerId,
    target_workspace_id: offer.terms.target_workspace_id,
    allowed_emails: offer.terms.allowed_emails ?? [],
    used_count: offer.used_count,
    archived_at: offer.archived_at,
    updated_at: offer.updated_at,
    etag: offer.etag,
  };
}

function authenticatedOffer(offer: Offer): JsonObject {
  const { terms } = offer;
  return {
    ...anonymousOffer(offer),
    ...channelTerms(offer),
    product_id: offer.product?.id,
    field_values: redactedPrefills(terms),
    notes: terms.notes,
    expires_at: terms.expires_at ?? undefined,
    max_uses: maxUses(offer),
    order_ttl_minutes: terms.order_ttl_minutes ?? DEFAULT_TTL_MINUTES,
  };
}

/** Price, approval and blocking reasons reach a customer only as a snapshot of a channel's policy. */
function channelTerms(offer: Offer): JsonObject {
  const { price, commercial_mode, approval_state, blocking_reasons } = offer.terms;
  if (offer.terms.simulate?.no_policy_snapshot) return {};
  if (!price && !commercial_mode && !approval_state && !blocking_reasons) return {};
  const approval = approval_state ?? 'not_required';
  const snapshot = {
    offer_channel_id: offer.sellerOnly?.offer_channel_id ?? 'och_sandbox',
    channel_policy_id: 'ochp_sandbox',
    channel_policy_version: 1,
    commercial_mode: commercial_mode ?? 'paid',
    approval_required: approval !== 'not_required',
    checkout_required: needsCheckout(offer),
    pricing_summary: price && { ...price, source: 'request' },
    support_scope: { type: 'scoped_support_relationship', visibility: ['install_state', 'app_urls'] },
    blocking_reasons: blocking_reasons ?? [],
  };
  return {
    commercial_mode: commercial_mode ?? (price && 'paid'),
    approval_state: approval,
    requested_policy_snapshot: snapshot,
    approved_policy_snapshot: approval === 'pending' || approval === 'rejected' ? undefined : snapshot,
  };
}
