import * as v from 'valibot';
import { ConfigSchema } from '../config/config';
import type { SafeStorage } from '../lib/safe-storage';

export const PENDING_SIGN_IN = 'sign-in';
export const PROVIDER = 'provider';
/** The tab's entries under this prefix say what a sign-in is for, and follow it into another tab. */
export const INTENT_PREFIX = 'intent:';

const STORAGE_PROBE = 'probe';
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
  /** The redirect is to the end-session endpoint, and nothing follows it. */
  signingOut: v.optional(v.boolean()),
});

const CopySchema = v.object({
  ...PendingSignInSchema.entries,
  savedAt: v.number(),
  intents: v.optional(v.array(v.tuple([v.string(), v.unknown()])), []),
});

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

export const currentRoute = (): string => location.pathname + location.search;

/** Tries a write of the size of a pending sign-in. */
export function canStore(storage: SafeStorage): boolean {
  const isStored = storage.write(STORAGE_PROBE, ' '.repeat(1024));
  storage.remove(STORAGE_PROBE);
  return isStored;
}

/** A redirect needs storage to carry the verifier across it. */
export const canRedirect = (tabStorage: SafeStorage, isFramed: boolean): boolean =>
  !isFramed && canStore(tabStorage);

const copyKey = ({ attempt }: PendingSignIn): string => COPY_PREFIX + (attempt?.state ?? '');

/**
 * A sign-in can come back in another tab, or to a tab that has lost its storage, so the device keeps a copy.
 * The return address cannot be sent in `state`, where the provider would learn the offer's link.
 */
export function savePendingSignIn({ tabStorage, deviceStorage }: Storages, pending: PendingSignIn): void {
  const earlier = tabStorage.read(PENDING_SIGN_IN, PendingSignInSchema);
  if (earlier) deviceStorage.remove(copyKey(earlier));
  tabStorage.write(PENDING_SIGN_IN, pending);
  if (pending.signingOut) return;
  const intents = tabStorage.keys(INTENT_PREFIX).map((key) => [key, tabStorage.read(key, v.unknown())]);
  deviceStorage.write(copyKey(pending), { ...pending, savedAt: Date.now(), intents });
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

/** Gives this tab the intents of the tab that began the sign-in, and removes the device's copy. */
export function closePendingSignIn({ tabStorage, deviceStorage }: Storages, pending: PendingSignIn): void {
  const { version, returnTo, silent } = pending;
  for (const [key, intent] of deviceStorage.read(copyKey(pending), CopySchema)?.intents ?? [])
    tabStorage.write(key, intent);
  tabStorage.write(PENDING_SIGN_IN, { version, returnTo, silent });
  deviceStorage.remove(copyKey(pending));
}

/** Removes the copies of abandoned sign-ins, or with `maxAgeMs` 0 all copies. */
export function removeSignInCopies(deviceStorage: SafeStorage, maxAgeMs = COPY_LIFE_MS): void {
  for (const key of deviceStorage.keys(COPY_PREFIX)) {
    const savedAt = deviceStorage.read(key, CopySchema)?.savedAt ?? 0;
    if (Math.abs(Date.now() - savedAt) >= maxAgeMs) deviceStorage.remove(key);
  }
}
