import * as v from 'valibot';
import { randomId } from '../lib/random-id';
import type { Storages } from './pending-sign-in';

/** Frames have a record of their own, because a host's session ends theirs but not those of the wizard's own tabs. */
const KEYS = { page: 'signed-out', frame: 'signed-out:frame' };

export type SessionKind = keyof typeof KEYS;

const RecordSchema = v.object({
  version: v.literal(1),
  /** A session is valid while this is the id that it began under. */
  id: v.string(),
  /** Nobody has signed in since. */
  asksForAccount: v.boolean(),
  /** The ID token's `auth_time`, while the provider's session may still be open. */
  authTime: v.optional(v.number()),
});

type SignOutRecord = Partial<Omit<v.InferOutput<typeof RecordSchema>, 'version'>>;

/** The browser's latest sign-out. It reaches the tabs that were not listening, and those that open later. */
export interface LastSignOut {
  read: () => SignOutRecord;
  /** Ends every session of this kind. */
  record: (authTime?: number) => void;
  noteProviderSessionEnded: () => void;
  noteSignIn: () => void;
}

export function lastSignOut({ deviceStorage, tabStorage }: Storages, kind: SessionKind): LastSignOut {
  const key = KEYS[kind];
  const stored = (): SignOutRecord => deviceStorage.read(key, RecordSchema) ?? {};

  function update(change: SignOutRecord): boolean {
    const next = { ...stored(), ...change, version: 1 };
    return next.id !== undefined && deviceStorage.write(key, next);
  }

  return {
    read: () => (tabStorage.read(key, v.boolean()) ? { ...stored(), asksForAccount: true } : stored()),
    record(authTime = stored().authTime) {
      // Where the device stores nothing, at least this tab still asks after a reload.
      if (!update({ id: randomId(), asksForAccount: true, authTime })) tabStorage.write(key, true);
    },
    noteProviderSessionEnded: () => void update({ authTime: undefined }),
    noteSignIn() {
      tabStorage.remove(key);
      update({ asksForAccount: false, authTime: undefined });
    },
  };
}
