import * as v from 'valibot';
import { PriceSchema } from '../../api/offer';
import type { SafeStorage } from '../../lib/safe-storage';
import { createStore, type Store } from '../../lib/store';

const PREFIX = 'order:';
const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

/** The storage key prefix of every record from this offer. */
const offerPrefix = (hash: string): string => `${PREFIX}${hash}:`;

const WorkspaceAnswersSchema = v.object({
  selected: v.optional(v.string()),
  name: v.string(),
  allowSeller: v.boolean(),
});

const RecordSchema = v.object({
  version: v.literal(1),
  expiresAt: v.number(),
  /** Stored before the draft is created, so that a reload or a second tab gets the same one. */
  idempotencyKey: v.optional(v.string()),
  draftId: v.optional(v.string()),
  /** The platform sent this draft to its own customer without `field_values`. See `recogniseCustomer`. */
  showsNoValues: v.optional(v.boolean()),
  /** The platform's time minus the device's. */
  clockOffsetMs: v.optional(v.number()),
  workspace: v.optional(WorkspaceAnswersSchema),
  view: v.optional(v.picklist(['configure', 'review'])),
  /** In the form's own format, without secrets. */
  answers: v.optional(v.unknown()),
  /** The platform gives the same reason whether the customer cancelled or the seller did. */
  cancelled: v.optional(v.boolean()),
  /** The platform has accepted the form. An ended draft no longer says so. */
  wasSubmitted: v.optional(v.boolean()),
  /** The last checkout created here, and the offer's price then. A draft has no price, and the offer's may change. */
  checkout: v.optional(v.object({ draftId: v.string(), id: v.string(), price: v.optional(PriceSchema) })),
  /** Every draft that was paid for or installed, in case the platform will not list them. */
  committedIds: v.optional(v.array(v.string())),
});

export type WorkspaceAnswers = v.InferOutput<typeof WorkspaceAnswersSchema>;
type StoredOrder = Omit<v.InferOutput<typeof RecordSchema>, 'version' | 'expiresAt'>;

const NO_ANSWERS: StoredOrder = { answers: undefined, workspace: undefined, view: undefined };

/** What this browser remembers of one customer's order from one offer. */
export interface OrderRecord {
  read: () => StoredOrder;
  update: (change: StoredOrder) => void;
  /** Like `update`, but does nothing if another tab has moved on to a newer draft. */
  updateFor: (draftId: string, change: StoredOrder) => void;
  forgetAnswers: (draftId: string) => void;
  /** False while the browser's storage is full or blocked. */
  isSaved: Store<boolean>;
}

/** `isSignedIn` stops a late save from bringing back what signing out has cleared. */
export function orderRecord(
  storage: SafeStorage,
  hash: string,
  accountId: string,
  isSignedIn: () => boolean,
): OrderRecord {
  const key = offerPrefix(hash) + encodeURIComponent(accountId);
  const read = (): StoredOrder => storage.read(key, RecordSchema) ?? {};
  const isSaved = createStore(true);

  function update(change: StoredOrder): void {
    if (!isSignedIn()) return;
    const order = { ...read(), ...change, version: 1, expiresAt: Date.now() + LIFETIME_MS };
    // Without room for the answers, the draft's id still leads back to the order.
    const wasStored = storage.write(key, order, { ...order, ...NO_ANSWERS });
    if (wasStored !== isSaved.get()) isSaved.set(wasStored);
  }

  function updateFor(draftId: string, change: StoredOrder): void {
    if (read().draftId === draftId) update(change);
  }

  return { read, update, updateFor, forgetAnswers: (draftId) => updateFor(draftId, NO_ANSWERS), isSaved };
}

/** The drafts from one offer that this browser remembers, whoever they belong to. */
export function rememberedDrafts(
  storage: SafeStorage,
  hash: string,
): { accountId: string; draftId: string; showsNoValues?: boolean }[] {
  const prefix = offerPrefix(hash);
  return storage.keys(prefix).flatMap((key) => {
    const { draftId, showsNoValues } = storage.read(key, RecordSchema) ?? {};
    return draftId ? { accountId: decodeURIComponent(key.slice(prefix.length)), draftId, showsNoValues } : [];
  });
}

export function hasOrderRecord(storage: SafeStorage, hash: string): boolean {
  return storage.keys(offerPrefix(hash)).length > 0;
}

/** Parses only the expiry date, so that a newer release's records survive a rollback. */
export function removeStaleOrderRecords(storage: SafeStorage): void {
  for (const key of storage.keys(PREFIX)) {
    const expiresAt = storage.read(key, v.object({ expiresAt: v.number() }))?.expiresAt ?? 0;
    if (expiresAt < Date.now()) storage.remove(key);
  }
}

/** Removes one customer's records, from every offer. */
export function removeOrderRecords(storage: SafeStorage, accountId: string): void {
  const suffix = `:${encodeURIComponent(accountId)}`;
  for (const key of storage.keys(PREFIX)) if (key.endsWith(suffix)) storage.remove(key);
}
