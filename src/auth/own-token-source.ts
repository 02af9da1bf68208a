import type { Config } from '../config/config';
import { createDeviceSource } from './device-source';
import { createOidcSource } from './oidc-source';
import { isOnCallbackPage, PROVIDER, ProviderSchema, type Storages } from './pending-sign-in';
import type { TokenSource } from './token-source';

/** The wizard's own way to sign in, if the config has one. Each loads its protocol when it is first needed. */
export function ownTokenSource(
  { oidc, deviceFlow, proxyApi }: Config,
  storages: Storages,
  isFramed = false,
): TokenSource | undefined {
  if (oidc) return createOidcSource({ oidc, proxyApi }, storages, isFramed);
  return deviceFlow && createDeviceSource({ deviceFlow, proxyApi }, storages.tabStorage);
}

/** On the way back from the provider: a source that is already asking for the token, before the config is read. */
export function returningTokenSource(storages: Storages): TokenSource | undefined {
  const provider = isOnCallbackPage() && storages.tabStorage.read(PROVIDER, ProviderSchema);
  return provider ? createOidcSource(provider, storages) : undefined;
}
