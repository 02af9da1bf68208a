import type { JsonObject } from '../schema/json';
import { endDraft } from './end-draft';
import { newId } from './ids';
import { needsCheckout, obstacle, offerLink, productName } from './offers';
import type { Customer, Draft, DraftStatus, Offer, Platform, Workspace } from './platform';
import { configure } from './prefills';
import { Refusal, type RefusalStatus } from './refusal';
import { simulateWait } from './simulate-wait';
import { startInstall } from './start-install';
import { change, newVersioned, now } from './versioned';
import { addWorkspace } from './workspaces';

export const DEFAULT_TTL_MINUTES = 120;

/** Without a customer, the draft waits to be claimed. */
export function addDraft(platform: Platform, offer: Offer, customer?: Customer): Draft {
  const reason = obstacle(offer);
  if (reason) throw new Refusal(422, reason);
  const draft: Draft = {
    ...newVersioned('odr'),
    offer,
    customer,
    status: customer ? 'workspace' : 'auth',
    claimToken: customer ? undefined : newId('claim'),
    ttl_expires_at: now() + (offer.terms.order_ttl_minutes ?? DEFAULT_TTL_MINUTES) * 60,
    server_joined: false,
    joinTokens: new Map(),
    checkouts: [],
  };
  platform.drafts.set(draft.id, draft);
  if (customer && offer.terms.simulate?.skip_workspace)
    allocateCompute(draft, addWorkspace(platform, { name: productName(offer), ownerId: customer.id }));
  return draft;
}

export function claimLink(platform: Platform, draft: Draft): string {
  return `${offerLink(platform, draft.offer)}#draft=${draft.id}&claim_token=${draft.claimToken}`;
}

export function findDraft(platform: Platform, test: (draft: Draft) => boolean): Draft | undefined {
  return [...platform.drafts.values()].find(test);
}

export function requireStatus(draft: Draft, status: DraftStatus, refusal: RefusalStatus = 422): void {
  if (draft.status !== status)
    throw new Refusal(refusal, `The order is at "${draft.status}", not "${status}".`);
}

export function allocateCompute(draft: Draft, workspace: Workspace): void {
  const { fail, self_hosted } = draft.offer.terms.simulate ?? {};
  change(draft, { status: 'compute', workspace });
  simulateWait(draft, () => {
    if (fail === 'cluster_allocation_failed' || fail === 'quota_exceeded') endDraft(draft, fail);
    else if (self_hosted) change(draft, { status: 'compute_bootstrap', cluster_id: newId('clu') });
    else change(draft, { status: 'configure', cluster_id: newId('clu'), server_joined: true });
  });
}

export function joinServer(draft: Draft): void {
  requireStatus(draft, 'compute_bootstrap', 409);
  change(draft, { status: 'configure', server_joined: true });
}

export function submitConfiguration(draft: Draft, values: JsonObject): void {
  requireStatus(draft, 'configure');
  draft.configuration = configure(draft.offer.terms, values);
  if (needsCheckout(draft.offer)) change(draft, { status: 'payment' });
  else startInstall(draft);
}
