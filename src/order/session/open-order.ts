import { ApiError, asksToVerify, failedWith, unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import type { Offer, ResolvedOffer } from '../../api/offer';
import { type OfferClosure, offerClosure } from '../../api/offer-terms';
import { randomId } from '../../lib/random-id';
import { claimDraft } from './claim-draft';
import { findDraft } from './find-draft';
import type { OrderServices } from './order-services';

export type OpenOrderResult =
  | { kind: 'draft'; draft: Draft; isNew?: true }
  | { kind: 'none' }
  | { kind: 'refused'; reason: OfferClosure | 'busy' | 'claimRefused' | 'wrongEmail' | 'unverified' };

const MAX_RESOLVES = 3;

/** The platform refuses a create in the same way for many reasons. Resolving the offer again tells them apart. */
async function explainRefusal(
  { resolve, account }: OrderServices,
  refusal: ApiError,
): Promise<OpenOrderResult> {
  const offer = (await unlessRefused(resolve()))?.offer;
  const otherwise = offer ? 'busy' : 'wrongEmail';
  const reason = asksToVerify(refusal, account.emailVerified) ? 'unverified' : otherwise;
  return { kind: 'refused', reason: (offer && offerClosure(offer)) ?? reason };
}

async function createDraft(services: OrderServices, offer: Offer): Promise<OpenOrderResult> {
  const { api, record } = services;
  const stored = record.read();
  const idempotencyKey = (stored.draftId ? undefined : stored.idempotencyKey) ?? randomId();
  record.update({ idempotencyKey, draftId: undefined });
  try {
    return { kind: 'draft', draft: await api.createDraft(offer.id, idempotencyKey), isNew: true };
  } catch (error) {
    if (!failedWith(error, 403, 404, 409, 422)) throw error;
    return explainRefusal(services, error);
  }
}

async function findOrCreate(services: OrderServices, resolving: Promise<Offer>): Promise<OpenOrderResult> {
  const { wanted, claim } = services.intent.read();
  if (claim) {
    // The offer comes first: if it refuses this account, the claim token must be kept for the next one.
    const offer = await resolving;
    const draft = await claimDraft(services, claim);
    return draft?.offer_id === offer.id
      ? { kind: 'draft', draft }
      : { kind: 'refused', reason: 'claimRefused' };
  }
  const knownId = services.record.read().draftId;
  const [draft, offer] = await Promise.all([findDraft(services, resolving), resolving]);
  if (draft) return { kind: 'draft', draft };
  // An offer that was closed when the page loaded may have been approved since.
  const reason = offerClosure(offer) && offerClosure((await services.resolve()).offer);
  if (reason) return { kind: 'refused', reason };
  // Another tab has opened an order in the meantime.
  if (services.record.read().draftId !== knownId) return findOrCreate(services, resolving);
  return wanted ? createDraft(services, offer) : { kind: 'none' };
}

/** After these refusals the intent is kept, so that signing in again continues without another click. */
function needsAnotherSignIn(result: OpenOrderResult): boolean {
  return result.kind === 'refused' && (result.reason === 'wrongEmail' || result.reason === 'unverified');
}

/**
 * Makes sure that the cached offer has its pre-fills. The platform resolves a stale token as if it were anonymous, so
 * a reply without `field_values` counts only once a later call has accepted the same token. Creating a draft is such a call.
 */
async function ensurePrefills(
  services: OrderServices,
  { draft, isNew }: { draft: Draft; isNew?: true },
  { offer, token }: ResolvedOffer,
): Promise<void> {
  for (let attempt = 0; !offer.field_values; attempt++) {
    if (attempt === MAX_RESOLVES) throw new ApiError('unreadable');
    if (attempt > 0 || !isNew) await services.api.getDraft(draft.id);
    if ((await services.credentials.token()) === token) return;
    ({ offer, token } = await services.resolve());
  }
}

/** An anonymous reply need not have the offer's id. Any call that checks the token renews a stale one. */
async function offerWithId({ cachedOffer, api, resolve }: OrderServices): Promise<ResolvedOffer> {
  const cached = await cachedOffer();
  if (cached.offer.id) return cached;
  await unlessRefused(api.listWorkspaces());
  return resolve();
}

/** Makes a draft the one that this browser opens, and forgets what it knew of the previous one. */
export function rememberDraft({ record }: OrderServices, draft: Draft): void {
  if (draft.id === record.read().draftId) return;
  record.update({
    draftId: draft.id,
    showsNoValues: draft.field_values === undefined,
    workspace: undefined,
    view: undefined,
    cancelled: undefined,
    wasSubmitted: undefined,
    clockOffsetMs: undefined,
  });
}

/** Resumes the customer's order if there is one, and otherwise starts one if they have asked to. */
export async function openOrder(services: OrderServices): Promise<OpenOrderResult> {
  const resolving = offerWithId(services);
  const result = await findOrCreate(
    services,
    resolving.then(({ offer }) => offer),
  );
  if (result.kind === 'draft') rememberDraft(services, result.draft);
  if (result.kind !== 'none' && !needsAnotherSignIn(result)) services.intent.clear();
  if (result.kind === 'draft') await ensurePrefills(services, result, await resolving);
  return result;
}

/** Forgets a finished draft, so that the next `openOrder` starts a new one. The answers stay. */
export function prepareNewOrder({ record, intent }: OrderServices, finished: Draft): void {
  // Another tab may have started again already.
  if (record.read().draftId === finished.id)
    record.update({ draftId: undefined, idempotencyKey: randomId() });
  intent.update({ wanted: true });
}
