import * as v from 'valibot';
import { INTENT_PREFIX } from '../../auth/pending-sign-in';
import type { SafeStorage } from '../../lib/safe-storage';

const ClaimSchema = v.object({ draftId: v.string(), token: v.string(), etag: v.optional(v.string()) });

const IntentSchema = v.object({
  version: v.literal(1),
  /** The customer has pressed the button. Without that, no draft is created. */
  wanted: v.optional(v.boolean()),
  /** Kept so that, after sign-in, listing the drafts need not wait for the offer. */
  offerId: v.optional(v.string()),
  claim: v.optional(ClaimSchema),
  /** The draft that went ahead with values which were not confirmed in this tab. `clear` keeps it. */
  otherValuesIn: v.optional(v.string()),
});

export type Claim = v.InferOutput<typeof ClaimSchema>;
type Intent = Omit<v.InferOutput<typeof IntentSchema>, 'version'>;

/** What the customer asked to do with an offer, kept in the tab across sign-in. */
export interface OrderIntent {
  read: () => Intent;
  update: (change: Intent) => void;
  clear: () => void;
}

export function orderIntent(storage: SafeStorage, hash: string): OrderIntent {
  const key = INTENT_PREFIX + hash;
  const read = (): Intent => storage.read(key, IntentSchema) ?? {};
  return {
    read,
    update: (change) => storage.write(key, { ...read(), ...change, version: 1 }),
    clear() {
      const { otherValuesIn } = read();
      if (otherValuesIn) storage.write(key, { otherValuesIn, version: 1 });
      else storage.remove(key);
    },
  };
}

/** An unused claim stays: it came with the link, and the customer may be signing out of the wrong account. */
export function removeOrderIntents(storage: SafeStorage): void {
  for (const key of storage.keys(INTENT_PREFIX)) {
    const claim = storage.read(key, IntentSchema)?.claim;
    if (claim) storage.write(key, { claim, version: 1 });
    else storage.remove(key);
  }
}
