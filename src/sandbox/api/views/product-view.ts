import { pinnedVersion } from '../../platform/packages';
import type { Platform, Product } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';

export function productView(platform: Platform, product: Product): JsonObject {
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
