import { type ApiError, failedWith, unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { type OfferClosure, offerClosure } from '../../api/offer-closure';
import { randomId } from '../../lib/random-id';
import { claimDraft } from './claim-draft';
import { findDraft } from './find-draft';
import type { OrderServices } from './order-services';

export type Opening =
  | { kind: 'draft'; draft: Draft }
  | { kind: 'none' }
  | { kind: 'refused'; reason: OfferClosure | 'busy' | 'claimRefused' | 'wrongEmail' | 'unverified' };

/** A refusal's code says little. The offer itself says more. */
async function explainRefusal({ resolve, account }: OrderServices, refusal: ApiError): Promise<Opening> {
  const offer = await unlessRefused(resolve());
  // Not every token says whether its address is verified.
  const isUnverified =
    !account.emailVerified && refusal.entries.some(({ message }) => /verif/i.test(message));
  const otherwise = isUnverified ? 'unverified' : 'busy';
  return { kind: 'refused', reason: offer ? (offerClosure(offer) ?? otherwise) : 'wrongEmail' };
}

async function createDraft(services: OrderServices, offer: Offer): Promise<Opening> {
  const { api, record } = services;
  const stored = record.read();
  const idempotencyKey = (stored.draftId ? undefined : stored.idempotencyKey) ?? randomId();
  record.update({ idempotencyKey, draftId: undefined });
  try {
    return { kind: 'draft', draft: await api.createDraft(offer.id, idempotencyKey) };
  } catch (error) {
    if (!failedWith(error, 403, 404, 409, 422)) throw error;
    return explainRefusal(services, error);
  }
}

async function decide(services: OrderServices, offer: Offer): Promise<Opening> {
  const { wanted, claim } = services.intent.read();
  if (claim) {
    const draft = await claimDraft(services, claim);
    return draft?.offer_id === offer.id
      ? { kind: 'draft', draft }
      : { kind: 'refused', reason: 'claimRefused' };
  }
  const knownId = services.record.read().draftId;
  const draft = await findDraft(services, offer);
  if (draft) return { kind: 'draft', draft };
  // An offer that was closed when the page loaded may have been approved since.
  const reason = offerClosure(offer) && offerClosure(await services.resolve());
  if (reason) return { kind: 'refused', reason };
  // Another tab has opened an order in the meantime.
  if (services.record.read().draftId !== knownId) return decide(services, offer);
  return wanted ? createDraft(services, offer) : { kind: 'none' };
}

/** The customer's wish outlasts such a refusal, so that signing in again carries on without another click. */
function needsAnotherSignIn(opening: Opening): boolean {
  return opening.kind === 'refused' && (opening.reason === 'wrongEmail' || opening.reason === 'unverified');
}

/** Resumes the customer's order if there is one, and otherwise starts one if they have asked to. */
export async function openOrder(services: OrderServices, offer: Offer): Promise<Opening> {
  const opening = await decide(services, offer);
  if (opening.kind === 'draft' && opening.draft.id !== services.record.read().draftId) {
    services.record.update({
      draftId: opening.draft.id,
      showsNoValues: opening.draft.field_values === undefined,
      workspace: undefined,
      view: undefined,
      cancelled: undefined,
    });
  }
  if (opening.kind !== 'none' && !needsAnotherSignIn(opening)) services.intent.clear();
  return opening;
}

/** Lets go of a finished draft, so that the next `openOrder` starts a new one. The answers stay. */
export function prepareNewOrder({ record, intent }: OrderServices, finished: Draft): void {
  // Another tab may have started again already.
  if (record.read().draftId === finished.id)
    record.update({ draftId: undefined, idempotencyKey: randomId() });
  intent.update({ wanted: true });
}
