import { obstacle, offerStatus } from './offers';
import type { Draft, Install, Platform, TerminationReason } from './platform';
import { simulateWait } from './simulate-wait';
import { change, now } from './versioned';

const INSTALL_FAILURE = 'The app did not pass its health check in time.';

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
    // Only a successful install uses the offer up.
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

/** Ends what the clock or a change to its offer has overtaken. Runs before every request. */
export function endOverdue(platform: Platform): void {
  for (const draft of platform.drafts.values()) {
    if (hasEnded(draft) || draft.install) continue;
    if (obstacle(draft.offer))
      endDraft(draft, offerStatus(draft.offer) === 'expired' ? 'offer_expired' : 'revoked');
    else if (draft.ttl_expires_at <= now()) endDraft(draft, 'timeout');
    const checkout = draft.checkouts.at(-1);
    if (checkout?.state === 'open' && checkout.expires_at <= now()) {
      change(checkout, { state: 'expired' });
      change(draft);
    }
  }
}
