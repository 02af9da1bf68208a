import * as v from 'valibot';
import { fieldError, orNotFound } from '../../platform/http-error';
import { pinnedVersion } from '../../platform/packages';
import { textOfLength } from '../../platform/parse-input';
import type { Platform, Product, VersionPin } from '../../platform/platform';
import { change, newVersioned, now } from '../../platform/rows';
import type { JsonObject } from '../../schema/json';
import { requireSeller } from './access';
import { type ApiRequest, idempotent, type Operation, paginate, parseBody, requireEtag } from './request';

const Name = textOfLength(2, 64);
const Description = textOfLength(0, 500);
const Image = v.pipe(v.string(), v.url());
const Marketplace = v.strictObject({ published: v.boolean() });
const Pin = v.variant('kind', [
  v.strictObject({ kind: v.literal('latest') }),
  v.strictObject({ kind: v.literal('pinned'), version: textOfLength(1, 128) }),
]);

const NewProduct = v.strictObject({
  name: Name,
  package_id: textOfLength(1, 54),
  package_version_pin: Pin,
  custom_image: v.optional(Image),
  custom_description: v.optional(Description),
  marketplace: v.optional(Marketplace),
});

const ProductChanges = v.strictObject({
  name: v.optional(Name),
  package_version_pin: v.optional(Pin),
  custom_image: v.nullish(Image),
  custom_description: v.nullish(Description),
  marketplace: v.optional(Marketplace),
});

const ArchiveOptions = v.strictObject({
  cascade_offers: v.optional(v.boolean()),
  archive_reason: v.optional(Description),
});

export const PRODUCT_OPERATIONS: Operation[] = [
  { id: 'products.list', route: 'GET /products', run: list },
  { id: 'products.create', route: 'POST /products', status: 201, run: create },
  {
    id: 'products.get',
    route: 'GET /products/{id}',
    run: (request) => productView(request.platform, requireSellerProduct(request)),
  },
  conditionalWrite('products.update', 'PATCH /products/{id}', update),
  conditionalWrite('products.archive', 'POST /products/{id}:archive', archive),
  conditionalWrite('products.unarchive', 'POST /products/{id}:unarchive', unarchive),
];

function requireSellerProduct(request: ApiRequest): Product {
  requireSeller(request);
  return orNotFound(request.platform.products.get(request.ids[0] ?? ''), 'product');
}

function conditionalWrite(
  id: string,
  route: Operation['route'],
  apply: (request: ApiRequest, product: Product) => void,
): Operation {
  const run = (request: ApiRequest): JsonObject => {
    const product = requireSellerProduct(request);
    return idempotent(request, id, () => {
      requireEtag(request, product);
      apply(request, product);
      return productView(request.platform, product);
    });
  };
  return { id, route, conditional: true, run };
}

function requirePublished(platform: Platform, packageId: string, pin: VersionPin): void {
  if (!pinnedVersion(platform, packageId, { kind: 'latest' })) {
    throw fieldError(422, 'package_id', 'package_id names no package. GET /sandbox/packages lists them.');
  }
  if (!pinnedVersion(platform, packageId, pin)) {
    throw fieldError(422, 'package_version_pin', 'The package has no such version.');
  }
}

function list(request: ApiRequest): JsonObject {
  requireSeller(request);
  return paginate(request, [...request.platform.products.values()].reverse(), (each) =>
    productView(request.platform, each),
  );
}

function create(request: ApiRequest): JsonObject {
  requireSeller(request);
  const add = (): JsonObject => {
    const product = { ...newVersioned('prod'), ...parseBody(request, NewProduct) };
    requirePublished(request.platform, product.package_id, product.package_version_pin);
    request.platform.products.set(product.id, product);
    return productView(request.platform, product);
  };
  return idempotent(request, 'products.create', add, 422);
}

function update(request: ApiRequest, product: Product): void {
  const changes = parseBody(request, ProductChanges);
  requirePublished(
    request.platform,
    product.package_id,
    changes.package_version_pin ?? product.package_version_pin,
  );
  change(product, changes);
}

function archive(request: ApiRequest, product: Product): void {
  const { cascade_offers, archive_reason } = parseBody(request, ArchiveOptions);
  if (product.archived_at === undefined) change(product, { archived_at: now(), archive_reason });
  if (!cascade_offers) return;
  for (const offer of request.platform.offers.values()) {
    if (offer.product === product && offer.archived_at === undefined) change(offer, { archived_at: now() });
  }
}

function unarchive(request: ApiRequest, product: Product): void {
  parseBody(request, v.strictObject({}));
  if (product.archived_at !== undefined)
    change(product, { archived_at: undefined, archive_reason: undefined });
}

function productView(platform: Platform, product: Product): JsonObject {
  const { package_id, package_version_pin, custom_image, custom_description, marketplace, ...fields } =
    product;
  const archived = product.archived_at !== undefined;
  return {
    ...fields,
    html_url: `${platform.url}/sandbox/products/${product.id}`,
    workspace_id: platform.seller.workspace.id,
    package: {
      id: package_id,
      version_pin: package_version_pin,
      default_version_id: pinnedVersion(platform, package_id, package_version_pin)?.id ?? null,
    },
    custom_image: custom_image ?? undefined,
    custom_description: custom_description ?? undefined,
    marketplace: archived ? null : (marketplace ?? null),
    state: archived ? 'archived' : 'active',
  };
}
