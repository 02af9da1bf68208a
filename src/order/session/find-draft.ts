import { unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { offerClosure } from '../../api/offer-terms';
import { hasEnded, isUnderWay } from './draft-status';
import type { OrderServices } from './order-services';
import { isCommitted, listOwnDrafts } from './own-drafts';

/** Lists the drafts in parallel with resolving the offer, if its id is already known. */
async function listEarly(services: OrderServices, resolving: Promise<Offer>): Promise<Draft[]> {
  const knownId = services.knownOfferId();
  const [early, { id }] = await Promise.all([
    knownId ? listOwnDrafts(services, knownId) : undefined,
    resolving,
  ]);
  return (early && id === knownId ? early : await listOwnDrafts(services, id)).drafts;
}

/** The order to resume: the one that this browser remembers, or one begun on another device. */
export async function findDraft(
  services: OrderServices,
  resolving: Promise<Offer>,
): Promise<Draft | undefined> {
  const { draftId, idempotencyKey } = services.record.read();
  const remembered = draftId ? await unlessRefused(services.api.getDraft(draftId)) : undefined;
  if (remembered && !hasEnded(remembered)) return remembered;
  const own = await listEarly(services, resolving);
  const offer = await resolving;
  // A key without a draft id: the customer asked for another copy, so their earlier order is not the one to show.
  const isRestarting =
    services.intent.read().wanted && idempotencyKey !== undefined && !draftId && !offerClosure(offer);
  const since = isRestarting ? Number.POSITIVE_INFINITY : (remembered?.created_at ?? 0);
  const isWorthShowing = (draft: Draft): boolean =>
    draft.id === remembered?.id || (draft.created_at >= since && isCommitted(draft, offer));
  const listed = own.find(isUnderWay) ?? own.find(isWorthShowing);
  if (!listed || listed.id === remembered?.id) return remembered;
  // A list may leave out the answers.
  return listed.field_values ? listed : services.api.getDraft(listed.id);
}
