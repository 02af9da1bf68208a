import type { Config } from '../config/config';
import { createDeviceSource } from './device-source';
import { lastSignOut } from './last-sign-out';
import { createOidcSource, oidcClientChunk } from './oidc-source';
import { isOnCallbackPage, PROVIDER, ProviderSchema, type Storages } from './pending-sign-in';
import type { TokenSource } from './token-source';

/** The wizard's own sign-in, if the config has one. */
export function ownTokenSource(
  { oidc, deviceFlow, proxyApi }: Config,
  storages: Storages,
  isFramed = false,
): TokenSource | undefined {
  if (oidc) return createOidcSource({ oidc, proxyApi }, storages, isFramed);
  const signOuts = lastSignOut(storages, isFramed ? 'frame' : 'page');
  return deviceFlow && createDeviceSource({ deviceFlow, proxyApi }, storages.tabStorage, signOuts);
}

/** On the return from the provider, a source that requests the token at once, without waiting for the config. */
export async function returningTokenSource(storages: Storages): Promise<TokenSource | undefined> {
  const provider = isOnCallbackPage() && storages.tabStorage.read(PROVIDER, ProviderSchema);
  if (!provider) return undefined;
  // Awaited here, so that the first render does not delay the request.
  await oidcClientChunk.preload();
  return createOidcSource(provider, storages);
}
