import { failedWith, unlessRefused } from '../../api/api-error';
import type { Connection } from '../../api/connection';
import { createOrderApi } from '../../api/order-api';
import { resolveOffer } from '../../api/reads';
import type { Account } from '../../auth/token-source';
import { randomId } from '../../lib/random-id';
import type { SafeStorage } from '../../lib/safe-storage';
import { isSubmitted } from './draft-status';
import { rememberedDrafts } from './order-record';

interface Lookup {
  connection: Pick<Connection, 'baseUrl' | 'pause'>;
  storage: SafeStorage;
  hash: string;
}

const newGuest = (): Account => ({ id: `guest-${randomId()}` });

/**
 * Identifies the owner of an opaque token. The platform has no call for that, but it shows a draft's values only to
 * the draft's own customer. Without such proof the bearer gets a new id, under which nothing is saved yet.
 */
export async function recogniseCustomer(
  { connection, storage, hash }: Lookup,
  token: string,
  current: Account | undefined,
): Promise<Account> {
  const credentials = { token: async () => token, renew: async () => undefined, expire: () => undefined };
  const api = createOrderApi({ ...connection, credentials });

  try {
    const remembered = rememberedDrafts(storage, hash);
    for (const { accountId, draftId, showsNoValues } of remembered) {
      const draft = await unlessRefused(api.getDraft(draftId));
      // A platform may send no values before the form is submitted. Until then, being able to read the draft counts.
      if (draft && (draft.field_values || (showsNoValues && !isSubmitted(draft))))
        return { id: accountId, email: draft.customer_email };
    }
    // An anonymous reply need not have the offer's id.
    const offer = await unlessRefused(resolveOffer({ ...connection, credentials }, hash, 'customer'));
    const [listed] = (offer && (await api.listDrafts(offer.id))) ?? [];
    const draft = listed && (await unlessRefused(api.getDraft(listed.id)));
    if (draft?.field_values && draft.user_id) return { id: draft.user_id, email: draft.customer_email };
    const hasOrder = remembered.some(({ accountId }) => accountId === current?.id);
    return current && !hasOrder ? current : newGuest();
  } catch (error) {
    // A refused token can load nothing. Opening the order gets the same 401, and reports it.
    if (failedWith(error, 401)) return current ?? newGuest();
    throw error;
  }
}
