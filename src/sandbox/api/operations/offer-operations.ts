import * as v from 'valibot';
import { fieldError, type HttpError, orNotFound } from '../../platform/http-error';
import { CommercialMode, Price } from '../../platform/offer-terms';
import { addOffer, offerById, requireAllowed } from '../../platform/offers';
import { pinnedVersion } from '../../platform/packages';
import { AnyObject, Email, parseInput, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { Offer, PackageVersion, Platform, Product } from '../../platform/platform';
import { isWrapped, validatePrefills } from '../../platform/prefills';
import { change, now } from '../../platform/rows';
import type { JsonObject } from '../../schema/json';
import { anonymousOffer, customerOffer, sellerOffer } from '../views/offer-views';
import { requireSeller } from './access';
import {
  type ApiRequest,
  idempotent,
  type Operation,
  paginate,
  parseBody,
  requireEtag,
  requireIfMatch,
} from './request';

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

export const OFFER_OPERATIONS: Operation[] = [
  { id: 'offers.resolve', route: 'GET /offers:resolve', anonymous: true, run: resolve },
  { id: 'offers.list', route: 'GET /offers', run: list },
  { id: 'offers.create', route: 'POST /offers', status: 201, run: create },
  {
    id: 'offers.get',
    route: 'GET /offers/{id}',
    run: (request) => sellerOffer(request.platform, requireSellerOffer(request)),
  },
  {
    id: 'offers.archive',
    route: 'POST /offers/{id}:archive',
    conditional: true,
    run: (request) => setArchived(request, true),
  },
  {
    id: 'offers.unarchive',
    route: 'POST /offers/{id}:unarchive',
    conditional: true,
    run: (request) => setArchived(request, false),
  },
];

function resolve({ platform, caller, query }: ApiRequest): JsonObject {
  const { short_hash } = parseInput(v.object({ short_hash: textOfLength(1, 64) }), query, 404);
  const offer = orNotFound(platform.offers.get(short_hash), 'offer');
  if (typeof caller !== 'object') return anonymousOffer(offer);
  requireAllowed(offer, caller);
  return customerOffer(platform, offer, caller);
}

function requireSellerOffer(request: ApiRequest): Offer {
  requireSeller(request);
  return orNotFound(offerById(request.platform, request.ids[0]), 'offer');
}

function list(request: ApiRequest): JsonObject {
  requireSeller(request);
  const { product_id } = request.query;
  const offers = [...request.platform.offers.values()].filter(
    ({ product }) => !product_id || product?.id === product_id,
  );
  return paginate(request, offers.reverse(), (offer) => sellerOffer(request.platform, offer));
}

function create(request: ApiRequest): JsonObject {
  requireSeller(request);
  return idempotent(request, 'create offer', () => createOffer(request));
}

function setArchived(request: ApiRequest, archived: boolean): JsonObject {
  const offer = requireSellerOffer(request);
  requireIfMatch(request);
  return idempotent(request, `archive offer: ${archived}`, () => {
    if (archived !== (offer.archived_at !== undefined)) {
      requireEtag(request, offer);
      change(offer, { archived_at: archived ? now() : undefined });
    }
    return sellerOffer(request.platform, offer);
  });
}

const invalid = (key: string, problem: string): HttpError => fieldError(422, key, `${key} ${problem}.`);

function createOffer(request: ApiRequest): JsonObject {
  const { platform } = request;
  const {
    product_id,
    package_version_id,
    offer_channel_id,
    customer,
    internal_note,
    pricing_request,
    ...rest
  } = parseBody(request, NewOffer);
  if (offer_channel_id && !product_id) throw invalid('product_id', 'is required with offer_channel_id');
  if (offer_channel_id && rest.tier !== undefined) throw invalid('tier', 'cannot go with offer_channel_id');
  const product = platform.products.get(product_id ?? '');
  if (product_id && !product) throw invalid('product_id', 'names no product of this workspace');
  if (product?.archived_at !== undefined) throw invalid('product_id', 'names an archived product');

  const { id: versionId, package_id, input_schema } = versionToPin(platform, product, package_version_id);
  const terms = {
    ...rest,
    input_schema,
    price: pricing_request,
    product_name: product?.name ?? package_id,
    seller_name: platform.seller.workspace.name,
  };
  validatePrefills(terms);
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
  if (!product && !versionId) throw invalid('product_id', 'or package_version_id is required');
  const version =
    product && !versionId
      ? pinnedVersion(platform, product.package_id, product.package_version_pin)
      : platform.packageVersions.find(({ id }) => id === versionId);
  if (!version) throw invalid('package_version_id', 'names no published version');
  if (product && version.package_id !== product.package_id) {
    throw invalid('package_version_id', "is not a version of the product's package");
  }
  return version;
}
