import type { JsonObject } from '../schema/json';
import { fieldError } from './http-error';
import type { PackageVersion, Platform, VersionPin } from './platform';
import { shortHash } from './rows';

export function publishVersion(
  platform: Platform,
  fields: { package_id: string; version: string; input_schema?: JsonObject },
): PackageVersion {
  if (pinnedVersion(platform, fields.package_id, { kind: 'pinned', version: fields.version })) {
    throw fieldError(409, 'version', 'This version is already published.');
  }
  const published = { id: `pkgv_${shortHash(`${fields.package_id}@${fields.version}`)}`, ...fields };
  platform.packageVersions.push(published);
  return published;
}

/** "Latest" is the version published last. */
export function pinnedVersion(
  platform: Platform,
  packageId: string,
  pin: VersionPin,
): PackageVersion | undefined {
  return platform.packageVersions.findLast(
    ({ package_id, version }) =>
      package_id === packageId && (pin.kind === 'latest' || pin.version === version),
  );
}
