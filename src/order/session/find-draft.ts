import { failedWith, unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { offerClosure, wasPaid } from '../../api/offer-terms';
import type { Account } from '../../auth/token-source';
import { hasEnded, isUnderWay } from './draft-status';
import type { OrderServices } from './order-services';

/** The customer's drafts, newest first. A persistent 5xx counts as no drafts, so that a broken list stops nobody from ordering. */
async function listOwn({ api, account }: OrderServices, offerId: string): Promise<Draft[]> {
  const drafts = await api.listDrafts(offerId).catch((error: unknown) => {
    if (failedWith(error, 'network', 429)) throw error;
    return undefined;
  });
  return (drafts ?? [])
    .filter((draft) => draft.offer_id === offerId && isOwnDraft(draft, account))
    .sort((a, b) => b.created_at - a.created_at);
}

/** Lists the drafts in parallel with resolving the offer, if its id is already known. */
async function listOwnEarly(services: OrderServices, resolving: Promise<Offer>): Promise<Draft[]> {
  const knownId = services.knownOfferId();
  const [early, { id }] = await Promise.all([knownId ? listOwn(services, knownId) : [], resolving]);
  return id === knownId ? early : listOwn(services, id);
}

/** The order to resume: the one that this browser remembers, or one begun on another device. */
export async function findDraft(
  services: OrderServices,
  resolving: Promise<Offer>,
): Promise<Draft | undefined> {
  const { draftId, idempotencyKey } = services.record.read();
  const remembered = draftId ? await unlessRefused(services.api.getDraft(draftId)) : undefined;
  if (remembered && !hasEnded(remembered)) return remembered;
  const own = await listOwnEarly(services, resolving);
  // A key without a draft id: the customer asked for another copy, so their earlier install is not the one to show.
  const isRestarting = idempotencyKey !== undefined && !draftId && !offerClosure(await resolving);
  const since = isRestarting ? Number.POSITIVE_INFINITY : (remembered?.created_at ?? 0);
  const installed = own.find(({ status, created_at }) => status === 'done' && created_at >= since);
  // A customer whose last order failed after payment must be told so before they pay again.
  const [newest] = own;
  const isNewestPaid = newest && newest.created_at >= since && wasPaid(newest, await resolving);
  const listed = own.find(isUnderWay) ?? (isNewestPaid ? newest : installed);
  if (!listed) return remembered;
  // A list may leave out the answers.
  return listed.field_values ? listed : services.api.getDraft(listed.id);
}

/** Being able to read a draft proves nothing: the seller's team can read every one. */
export function isOwnDraft({ user_id, customer_email }: Draft, account: Account): boolean {
  if (user_id === account.id) return true;
  return customer_email !== undefined && customer_email.toLowerCase() === account.email?.toLowerCase();
}
