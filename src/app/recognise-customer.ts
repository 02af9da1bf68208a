import { failedWith, unlessRefused } from '../api/api-error';
import type { Connection } from '../api/connection';
import type { DraftStatus } from '../api/draft';
import { createOrderApi } from '../api/order-api';
import { resolveOffer } from '../api/resolve-offer';
import type { Account } from '../auth/token-source';
import { randomId } from '../lib/random-id';
import type { SafeStorage } from '../lib/safe-storage';
import { rememberedDrafts } from '../order/session/order-record';

interface Evidence {
  connection: Pick<Connection, 'baseUrl' | 'pause'>;
  storage: SafeStorage;
  hash: string;
}

const SUBMITTED: DraftStatus[] = ['payment', 'install', 'done'];

const stranger = (): Account => ({ id: `guest-${randomId()}` });

/**
 * Whose an opaque token is. The platform has no call for that, but it shows a draft's values to the draft's own
 * customer and to nobody else. Without such proof the bearer gets a new id, under which nothing is saved yet.
 */
export async function recogniseCustomer(
  { connection, storage, hash }: Evidence,
  token: string,
  current: Account | undefined,
): Promise<Account> {
  const credentials = { token: async () => token, renew: async () => undefined, expire: () => undefined };
  const api = createOrderApi({ ...connection, credentials });

  try {
    const remembered = rememberedDrafts(storage, hash);
    for (const { accountId, draftId, showsNoValues } of remembered) {
      const draft = await unlessRefused(api.getDraft(draftId));
      // Where there are no values to show yet, reading a draft that was begun in this browser must do.
      if (draft && (draft.field_values || (showsNoValues && !SUBMITTED.includes(draft.status))))
        return { id: accountId, email: draft.customer_email };
    }
    // An anonymous reply need not have the offer's id.
    const offer = await unlessRefused(resolveOffer({ ...connection, credentials }, hash, 'customer'));
    const [listed] = (offer && (await api.listDrafts(offer.id))) ?? [];
    const draft = listed && (await unlessRefused(api.getDraft(listed.id)));
    if (draft?.field_values && draft.user_id) return { id: draft.user_id, email: draft.customer_email };
    const hasOrder = remembered.some(({ accountId }) => accountId === current?.id);
    return current && !hasOrder ? current : stranger();
  } catch (error) {
    // A refused token can load nothing. The journey meets the same refusal and explains it.
    if (failedWith(error, 401)) return current ?? stranger();
    throw error;
  }
}
