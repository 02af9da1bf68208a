import * as v from 'valibot';
import { fieldError, found } from '../../platform/http-error';
import { pinnedVersion } from '../../platform/packages';
import { textOfLength } from '../../platform/parse-input';
import type { Platform, Product, VersionPin } from '../../platform/platform';
import { change, newVersioned, now } from '../../platform/rows';
import type { JsonObject } from '../../schema/json';
import { requireSeller } from './access';
import { bodyOf, type Call, type Operation, once, pageOf, requireEtag } from './request';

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

const Archiving = v.strictObject({
  cascade_offers: v.optional(v.boolean()),
  archive_reason: v.optional(Description),
});

export const PRODUCT_OPERATIONS: Operation[] = [
  { id: 'products.list', route: 'GET /products', run: list },
  { id: 'products.create', route: 'POST /products', status: 201, run: create },
  {
    id: 'products.get',
    route: 'GET /products/{id}',
    run: (call) => productView(call.platform, sellersProduct(call)),
  },
  write('products.update', 'PATCH /products/{id}', update),
  write('products.archive', 'POST /products/{id}:archive', archive),
  write('products.unarchive', 'POST /products/{id}:unarchive', unarchive),
];

function sellersProduct(call: Call): Product {
  requireSeller(call);
  return found(call.platform.products.get(call.ids[0] ?? ''), 'product');
}

function write(
  id: string,
  route: Operation['route'],
  apply: (call: Call, product: Product) => void,
): Operation {
  const run = (call: Call): JsonObject => {
    const product = sellersProduct(call);
    return once(call, id, () => {
      requireEtag(call, product);
      apply(call, product);
      return productView(call.platform, product);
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

function list(call: Call): JsonObject {
  requireSeller(call);
  return pageOf(call, [...call.platform.products.values()].reverse(), (each) =>
    productView(call.platform, each),
  );
}

function create(call: Call): JsonObject {
  requireSeller(call);
  const add = (): JsonObject => {
    const product = { ...newVersioned('prod'), ...bodyOf(call, NewProduct) };
    requirePublished(call.platform, product.package_id, product.package_version_pin);
    call.platform.products.set(product.id, product);
    return productView(call.platform, product);
  };
  return once(call, 'products.create', add, 422);
}

function update(call: Call, product: Product): void {
  const changes = bodyOf(call, ProductChanges);
  requirePublished(
    call.platform,
    product.package_id,
    changes.package_version_pin ?? product.package_version_pin,
  );
  change(product, changes);
}

function archive(call: Call, product: Product): void {
  const { cascade_offers, archive_reason } = bodyOf(call, Archiving);
  if (product.archived_at === undefined) change(product, { archived_at: now(), archive_reason });
  if (!cascade_offers) return;
  for (const offer of call.platform.offers.values()) {
    if (offer.product === product && offer.archived_at === undefined) change(offer, { archived_at: now() });
  }
}

function unarchive(call: Call, product: Product): void {
  bodyOf(call, v.strictObject({}));
  if (product.archived_at !== undefined)
    change(product, { archived_at: undefined, archive_reason: undefined });
}

function productView(platform: Platform, product: Product): JsonObject {
  const { package_id, package_version_pin, custom_image, custom_description, marketplace, ...shown } =
    product;
  const archived = product.archived_at !== undefined;
  return {
    ...shown,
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
