// What the landing page does with the order records, without loading the code that reads one.
import * as v from 'valibot';
import type { SafeStorage } from '../../lib/safe-storage';

const PREFIX = 'order:';

/** The start of the storage key of each record from this offer. */
export const offerPrefix = (hash: string): string => `${PREFIX}${hash}:`;

export function hasOrderRecord(storage: SafeStorage, hash: string): boolean {
  return storage.keys(offerPrefix(hash)).length > 0;
}

/** Looks at the date alone, so that a newer release's records survive a rollback. */
export function removeStaleOrderRecords(storage: SafeStorage): void {
  for (const key of storage.keys(PREFIX)) {
    const expiresAt = storage.read(key, v.object({ expiresAt: v.number() }))?.expiresAt ?? 0;
    if (expiresAt < Date.now()) storage.remove(key);
  }
}

export function removeOrderRecords(storage: SafeStorage): void {
  for (const key of storage.keys(PREFIX)) storage.remove(key);
}
