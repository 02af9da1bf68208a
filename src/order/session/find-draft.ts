import { unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { offerClosure } from '../../api/offer-closure';
import type { Account } from '../../auth/token-source';
import { hasEnded } from './has-ended';
import type { OrderServices } from './order-services';

function isOwn({ user_id, customer_email }: Draft, account: Account): boolean {
  if (user_id === account.id) return true;
  return customer_email !== undefined && customer_email.toLowerCase() === account.email?.toLowerCase();
}

/** The customer's drafts, newest first. A seller who opens their own link is listed everybody's. */
async function listOwn({ api, account }: OrderServices, offer: Offer): Promise<Draft[]> {
  const drafts = (await unlessRefused(api.listDrafts(offer.id))) ?? [];
  return drafts
    .filter((draft) => draft.offer_id === offer.id && isOwn(draft, account))
    .sort((a, b) => b.created_at - a.created_at);
}

const isUnderWay = (draft: Draft): boolean => !hasEnded(draft) && draft.status !== 'done';

/** The order to go back to: the one that this browser remembers, or one begun on another device. */
export async function findDraft(services: OrderServices, offer: Offer): Promise<Draft | undefined> {
  const { draftId, idempotencyKey } = services.record.read();
  const remembered = draftId ? await unlessRefused(services.api.getDraft(draftId)) : undefined;
  if (remembered && !hasEnded(remembered)) return remembered;
  const own = await listOwn(services, offer);
  // A key without a draft is a new order that was cut short, which an earlier install must not stand in for.
  const isRestarting = idempotencyKey !== undefined && !draftId && !offerClosure(offer);
  const installed = isRestarting ? undefined : own.find(({ status }) => status === 'done');
  const listed = own.find(isUnderWay) ?? (remembered ? undefined : installed);
  // A list may leave out the answers.
  return listed ? services.api.getDraft(listed.id) : remembered;
}
