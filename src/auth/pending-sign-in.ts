import * as v from 'valibot';
import { ConfigSchema } from '../config/config';
import type { SafeStorage } from '../lib/safe-storage';

export const PENDING_SIGN_IN = 'sign-in';
export const PROVIDER = 'provider';

const COPY_PREFIX = `${PENDING_SIGN_IN}:`;
const COPY_LIFE_MS = 60 * 60_000;

export interface Storages {
  tabStorage: SafeStorage;
  deviceStorage: SafeStorage;
}

const AttemptSchema = v.object({ state: v.string(), nonce: v.string(), verifier: v.string() });

/** Stored across the redirect. The callback removes only `attempt`, so that Back to it still finds the offer. */
const PendingSignInSchema = v.object({
  version: v.literal(1),
  returnTo: v.string(),
  silent: v.boolean(),
  attempt: v.optional(AttemptSchema),
  /** The redirect is to the end-session endpoint, and a sign-in follows it. */
  switching: v.optional(v.boolean()),
});

const CopySchema = v.object({ ...PendingSignInSchema.entries, savedAt: v.number() });

const RecoveredSchema = v.looseObject({ silent: v.literal(false), savedAt: v.number() });

/** What the callback needs to request the token at once, without `config.json` or discovery. */
export const ProviderSchema = v.object({
  version: v.literal(1),
  oidc: ConfigSchema.entries.oidc.wrapped,
  proxyApi: v.boolean(),
  discovery: v.looseObject({ issuer: v.string() }),
});

export type Attempt = v.InferOutput<typeof AttemptSchema>;
export type PendingSignIn = v.InferOutput<typeof PendingSignInSchema>;

export const isOnCallbackPage = (): boolean => /\/auth\/callback\/?$/.test(location.pathname);

const copyKey = ({ attempt }: PendingSignIn): string => COPY_PREFIX + (attempt?.state ?? '');

/**
 * A sign-in can come back in another tab, or to a tab that has lost its storage, so the device keeps a copy.
 * The return address cannot be sent in `state`, where the provider would learn the offer's link.
 */
export function savePendingSignIn({ tabStorage, deviceStorage }: Storages, pending: PendingSignIn): void {
  const earlier = tabStorage.read(PENDING_SIGN_IN, PendingSignInSchema);
  if (earlier) deviceStorage.remove(copyKey(earlier));
  tabStorage.write(PENDING_SIGN_IN, pending);
  deviceStorage.write(copyKey(pending), { ...pending, savedAt: Date.now() });
}

/** The sign-in that a callback belongs to. If its `state` is not known: this tab's latest, else the device's. */
export function findPendingSignIn(
  { tabStorage, deviceStorage }: Storages,
  query: string,
): PendingSignIn | undefined {
  const state = new URLSearchParams(query).get('state');
  const own = tabStorage.read(PENDING_SIGN_IN, PendingSignInSchema);
  const copies = deviceStorage
    .keys(COPY_PREFIX)
    .flatMap((key) => deviceStorage.read(key, CopySchema) ?? [])
    .sort((one, other) => other.savedAt - one.savedAt);
  return [own, ...copies].find((pending) => pending?.attempt?.state === state) ?? own ?? copies[0];
}

/** A copy keeps its `savedAt`, which `takeRecoveredSignIn` looks for. */
export function closePendingSignIn({ tabStorage, deviceStorage }: Storages, pending: PendingSignIn): void {
  tabStorage.write(PENDING_SIGN_IN, { ...pending, attempt: undefined, switching: undefined });
  deviceStorage.remove(copyKey(pending));
}

/** Removes the copies of abandoned sign-ins, or with `maxAgeMs` 0 all copies. */
export function removeSignInCopies(deviceStorage: SafeStorage, maxAgeMs = COPY_LIFE_MS): void {
  for (const key of deviceStorage.keys(COPY_PREFIX)) {
    const savedAt = deviceStorage.read(key, CopySchema)?.savedAt ?? 0;
    if (Math.abs(Date.now() - savedAt) >= maxAgeMs) deviceStorage.remove(key);
  }
}

/** True, once, if the customer asked for this sign-in and it was completed from the device's copy. */
export function takeRecoveredSignIn(tabStorage: SafeStorage): boolean {
  const recovered = tabStorage.read(PENDING_SIGN_IN, RecoveredSchema);
  if (recovered) tabStorage.write(PENDING_SIGN_IN, { ...recovered, savedAt: undefined });
  return recovered !== undefined;
}
