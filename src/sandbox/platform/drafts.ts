import { type ErrorStatus, HttpError } from './http-error';
import { offerLink, offerStatus, productName, unavailableReason } from './offers';
import type {
  Customer,
  Draft,
  DraftStatus,
  Install,
  Offer,
  Platform,
  TerminationReason,
  Workspace,
} from './platform';
import { change, newId, newVersioned, now } from './rows';
import { addWorkspace } from './workspaces';

export const DEFAULT_TTL_MINUTES = 120;
const DEFAULT_STEP_MS = 700;
const INSTALL_FAILURE = 'The app did not pass its health check in time.';

/** Without a customer, the draft waits to be claimed. */
export function addDraft(platform: Platform, offer: Offer, customer?: Customer): Draft {
  const reason = unavailableReason(offer);
  if (reason) throw new HttpError(422, reason);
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

export function requireStatus(draft: Draft, status: DraftStatus, errorStatus: ErrorStatus = 422): void {
  if (draft.status !== status)
    throw new HttpError(errorStatus, `The order is at "${draft.status}", not "${status}".`);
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

export function stepMs(draft: Draft): number {
  return draft.offer.terms.simulate?.step_ms ?? DEFAULT_STEP_MS;
}

/** Simulates asynchronous work. `next` is skipped if the draft's status changes meanwhile. */
export function simulateWait(draft: Draft, next: () => void, ms: number = stepMs(draft)): void {
  const { status } = draft;
  if (ms === 0) next();
  else setTimeout(() => draft.status === status && next(), ms).unref();
}

export function hasEnded({ status }: Draft): boolean {
  return status === 'done' || status === 'cleaning_up' || status === 'terminated';
}

export function endDraft(draft: Draft, termination_reason: TerminationReason): void {
  if (hasEnded(draft)) return;
  for (const checkout of draft.checkouts)
    if (checkout.state === 'open') change(checkout, { state: 'expired' });
  if (draft.install) {
    const failure = draft.offer.terms.simulate?.error_message ?? INSTALL_FAILURE;
    stopInstall(draft.install, termination_reason === 'install_failed' ? failure : undefined);
    // Only a successful install counts as a use of the offer.
    change(draft.offer, { used_count: Math.max(0, draft.offer.used_count - 1) });
  }
  change(draft, { status: draft.cluster_id ? 'cleaning_up' : 'terminated', termination_reason });
  if (draft.cluster_id) simulateWait(draft, () => change(draft, { status: 'terminated' }));
}

function stopInstall(install: Install, failure: string | undefined): void {
  for (const step of install.steps.filter(({ status }) => status !== 'completed')) {
    const failedHere = failure !== undefined && step.status === 'running';
    step.status = failedHere ? 'failed' : 'skipped';
    step.error_message = failedHere ? failure : null;
    step.completed_at = now();
  }
  change(install, { state: failure === undefined ? 'deleted' : 'failed', completed_at: now() });
}

/** Ends drafts and checkouts that have expired or whose offer is unavailable. Runs before every request. */
export function expireDrafts(platform: Platform): void {
  for (const draft of platform.drafts.values()) {
    if (hasEnded(draft) || draft.install) continue;
    if (unavailableReason(draft.offer))
      endDraft(draft, offerStatus(draft.offer) === 'expired' ? 'offer_expired' : 'revoked');
    else if (draft.ttl_expires_at <= now()) endDraft(draft, 'timeout');
    const checkout = draft.checkouts.at(-1);
    if (checkout?.state === 'open' && checkout.expires_at <= now()) {
      change(checkout, { state: 'expired' });
      change(draft);
    }
  }
}
