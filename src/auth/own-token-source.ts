import type { Config } from '../config/config';
import { loadChunk } from '../lib/load-chunk';
import { createOidcSource } from './oidc-source';
import { isOnCallbackPage, PROVIDER, ProviderSchema, type Storages } from './pending-sign-in';
import type { TokenSource } from './token-source';

export type OwnSignIn = (storages: Storages, isFramed?: boolean) => TokenSource;

/** The wizard's own way to sign in, if the config has one. Each loads its protocol when it is first needed. */
export async function loadOwnSignIn({ oidc, deviceFlow, proxyApi }: Config): Promise<OwnSignIn | undefined> {
  if (oidc) return (storages, isFramed) => createOidcSource({ oidc, proxyApi }, storages, isFramed);
  if (!deviceFlow) return undefined;
  const { createDeviceSource } = await loadChunk(() => import('./device-source'));
  return ({ tabStorage }) => createDeviceSource({ deviceFlow, proxyApi }, tabStorage);
}

/** On the way back from the provider: a source that is already asking for the token, before the config is read. */
export function returningTokenSource(storages: Storages): TokenSource | undefined {
  const provider = isOnCallbackPage() && storages.tabStorage.read(PROVIDER, ProviderSchema);
  return provider ? createOidcSource(provider, storages) : undefined;
}
