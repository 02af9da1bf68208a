import { failedWith, unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { wasPaid } from '../../api/offer-terms';
import type { Account } from '../../auth/token-source';
import { isSubmitted } from './draft-status';
import type { OrderRecord } from './order-record';
import type { OrderServices } from './order-services';

/** Being able to read a draft proves nothing: the seller's team can read every one. */
export function isOwnDraft({ user_id, customer_email }: Draft, account: Account): boolean {
  if (user_id === account.id) return true;
  return customer_email !== undefined && customer_email.toLowerCase() === account.email?.toLowerCase();
}

/** The order has an app, is getting one, or was paid for. The customer must never lose sight of it. */
export const isCommitted = (draft: Draft, offer: Offer): boolean =>
  draft.status === 'install' || draft.status === 'done' || wasPaid(draft, offer);

/** Stores what the platform may not tell later: that the form was submitted, and that the draft is one to keep. */
export function rememberProgress(record: OrderRecord, draft: Draft, offer: Offer): void {
  const { wasSubmitted, committedIds = [] } = record.read();
  if (isSubmitted(draft) && !wasSubmitted) record.updateFor(draft.id, { wasSubmitted: true });
  if (isCommitted(draft, offer) && !committedIds.includes(draft.id))
    record.update({ committedIds: [...committedIds, draft.id] });
}

/**
 * The customer's drafts from one offer, newest first. A platform may refuse the list, so the committed drafts that this
 * browser remembers are read one by one if they are not in it. A persistent 5xx only makes the result incomplete, so
 * that a broken list stops nobody from ordering.
 */
export async function listOwnDrafts(
  { api, account, record }: OrderServices,
  offerId: string,
): Promise<{ drafts: Draft[]; isComplete: boolean }> {
  let isComplete = true;
  function noteServerError(error: unknown): undefined {
    if (failedWith(error, 'network', 429)) throw error;
    isComplete = false;
  }

  const listed = ((await api.listDrafts(offerId).catch(noteServerError)) ?? []).filter((draft) =>
    isOwnDraft(draft, account),
  );
  const missing = (record.read().committedIds ?? []).filter((id) => !listed.some((draft) => draft.id === id));
  const remembered = await Promise.all(
    missing.map((id) => unlessRefused(api.getDraft(id)).catch(noteServerError)),
  );
  const drafts = [...listed, ...remembered.reverse()]
    .filter((draft): draft is Draft => draft?.offer_id === offerId)
    .sort((a, b) => b.created_at - a.created_at);
  return { drafts, isComplete };
}
