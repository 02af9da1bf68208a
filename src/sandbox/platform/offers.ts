import { fieldError, HttpError } from './http-error';
import type { OfferTerms } from './offer-terms';
import type { Customer, Offer, Platform } from './platform';
import { change, newId, newVersioned, now, shortHash } from './rows';

type OfferStatus = NonNullable<OfferTerms['status']>;

export function addOffer(platform: Platform, terms: OfferTerms, overrides: Partial<Offer> = {}): Offer {
  const short_hash = terms.short_hash ?? shortHash();
  if (platform.offers.has(short_hash)) {
    throw fieldError(409, 'short_hash', `short_hash ${short_hash} already belongs to another offer.`);
  }
  const offer: Offer = {
    ...newVersioned('offer'),
    short_hash,
    terms,
    package_id: newId('pkg'),
    package_version_id: newId('pkgv'),
    used_count: 0,
    ...overrides,
  };
  setTerms(offer, terms);
  platform.offers.set(short_hash, offer);
  return offer;
}

/** `status` is derived, so this sets the fields that it is derived from. */
export function setTerms(offer: Offer, { status, ...terms }: OfferTerms): void {
  change(offer, { terms });
  if (status === undefined) return;
  offer.archived_at = status === 'archived' ? now() : undefined;
  if (status === 'archived') return;
  if (hasExpired(offer) !== (status === 'expired')) terms.expires_at = hasExpired(offer) ? null : now() - 1;
  if (status === 'active' && isUsedUp(offer)) offer.used_count = 0;
  if (status === 'redeemed') {
    terms.max_uses ??= 1;
    offer.used_count = terms.max_uses;
  }
}

export function maxUses({ terms }: Offer): number | undefined {
  return terms.max_uses === null ? undefined : (terms.max_uses ?? 1);
}

function isUsedUp(offer: Offer): boolean {
  return offer.used_count >= (maxUses(offer) ?? Number.POSITIVE_INFINITY);
}

function hasExpired({ terms }: Offer): boolean {
  return typeof terms.expires_at === 'number' && terms.expires_at <= now();
}

export function offerStatus(offer: Offer): OfferStatus {
  if (offer.archived_at !== undefined) return 'archived';
  if (isUsedUp(offer)) return 'redeemed';
  return hasExpired(offer) ? 'expired' : 'active';
}

/** Why the offer cannot be ordered, or undefined if it can. */
export function unavailableReason(offer: Offer): string | undefined {
  const { approval_state, blocking_reasons = [] } = offer.terms;
  if (offerStatus(offer) !== 'active') return `The offer is ${offerStatus(offer)}.`;
  if (approval_state === 'pending') return 'The offer is waiting for approval.';
  if (approval_state === 'rejected') return 'The offer was rejected.';
  return blocking_reasons.length > 0 ? 'The offer is blocked by its channel policy.' : undefined;
}

export function needsCheckout({ terms: { commercial_mode, price } }: Offer): boolean {
  if (commercial_mode === 'non_billable_test') return false;
  return price ? price.unit_amount > 0 : commercial_mode === 'paid';
}

export function requireAllowed({ terms: { allowed_emails = [] } }: Offer, customer: Customer): void {
  if (allowed_emails.length === 0) return;
  if (!customer.verified) throw new HttpError(403, 'The email address is not verified.');
  if (!allowed_emails.some((email) => email.toLowerCase() === customer.email.toLowerCase())) {
    throw new HttpError(403, 'This offer is for another email address.');
  }
}

export function offerById(platform: Platform, id: string | undefined): Offer | undefined {
  return [...platform.offers.values()].find((offer) => offer.id === id);
}

export function offerLink(platform: Platform, offer: Offer): string {
  return `${platform.url}/i/${offer.short_hash}`;
}

export function productName(offer: Offer): string {
  return offer.product?.name ?? offer.terms.product_name;
}

export function offerImage(offer: Offer): string | undefined {
  return offer.product?.custom_image ?? offer.terms.image_url;
}
