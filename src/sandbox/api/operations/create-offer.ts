import * as v from 'valibot';
import { CommercialMode, Price } from '../../platform/offer-terms';
import { addOffer } from '../../platform/offers';
import { pinnedVersion } from '../../platform/packages';
import { AnyObject, Email, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { PackageVersion, Platform, Product } from '../../platform/platform';
import { isWrapped, requireFittingPrefills } from '../../platform/prefills';
import { Refusal } from '../../platform/refusal';
import { now } from '../../platform/versioned';
import type { JsonObject } from '../../schema/json';
import { bodyOf, type Call } from './call';

const isPrefill = (entry: unknown): boolean =>
  isWrapped(entry) && typeof entry.locked === 'boolean' && !('redacted' in entry);

const NewOffer = v.strictObject({
  product_id: v.optional(textOfLength(1, 55)),
  package_version_id: v.optional(textOfLength(1, 55)),
  offer_channel_id: v.optional(textOfLength(1, 54)),
  allowed_emails: v.optional(v.pipe(v.array(Email), v.maxLength(50, 'must have at most 50 addresses'))),
  field_values: v.optional(
    v.pipe(
      AnyObject,
      v.check((all) => Object.values(all).every(isPrefill), 'must hold {value, locked} for each field'),
    ),
  ),
  customer: v.optional(
    v.strictObject({ display_name: textOfLength(1, 200), external_id: v.optional(textOfLength(1, 200)) }),
  ),
  internal_note: v.optional(textOfLength(0, 500)),
  commercial_mode: v.optional(CommercialMode),
  pricing_request: v.optional(Price),
  notes: v.optional(textOfLength(0, 500)),
  expires_at: v.optional(
    v.pipe(
      wholeNumber(1),
      v.check((time) => time > now(), 'must be in the future'),
    ),
  ),
  max_uses: v.optional(v.nullable(wholeNumber(1, 10_000))),
  order_ttl_minutes: v.optional(wholeNumber(1, 1440)),
  tier: v.optional(textOfLength(0, 32)),
});

const wrong = (key: string, fix: string): Refusal =>
  new Refusal(422, [{ message: `${key} ${fix}.`, path: [key] }]);

export function createOffer(call: Call): JsonObject {
  const { platform } = call;
  const {
    product_id,
    package_version_id,
    offer_channel_id,
    customer,
    internal_note,
    pricing_request,
    ...rest
  } = bodyOf(call, NewOffer);
  if (offer_channel_id && !product_id) throw wrong('product_id', 'is required with offer_channel_id');
  if (offer_channel_id && rest.tier !== undefined) throw wrong('tier', 'cannot go with offer_channel_id');
  const product = platform.products.get(product_id ?? '');
  if (product_id && !product) throw wrong('product_id', 'names no product of this workspace');
  if (product?.archived_at !== undefined) throw wrong('product_id', 'names an archived product');

  const { id: versionId, package_id, input_schema } = versionToPin(platform, product, package_version_id);
  const terms = {
    ...rest,
    input_schema,
    price: pricing_request,
    product_name: product?.name ?? package_id,
    seller_name: platform.seller.workspace.name,
  };
  requireFittingPrefills(terms);
  const sellerOnly = { customer, internal_note, offer_channel_id };
  const { id, short_hash } = addOffer(platform, terms, {
    product,
    package_id,
    package_version_id: versionId,
    sellerOnly,
  });
  return { id, short_hash };
}

function versionToPin(platform: Platform, product?: Product, versionId?: string): PackageVersion {
  if (!product && !versionId) throw wrong('product_id', 'or package_version_id is required');
  const version =
    product && !versionId
      ? pinnedVersion(platform, product.package_id, product.package_version_pin)
      : platform.packageVersions.find(({ id }) => id === versionId);
  if (!version) throw wrong('package_version_id', 'names no published version');
  if (product && version.package_id !== product.package_id) {
    throw wrong('package_version_id', "is not a version of the product's package");
  }
  return version;
}
