import * as v from 'valibot';
import { closeCheckout } from '../platform/checkouts';
import { endDraft, expireDrafts, hasEnded, joinServer } from '../platform/drafts';
import { HttpError } from '../platform/http-error';
import { resumeInstall } from '../platform/installs';
import { wholeNumber } from '../platform/parse-input';
import { type Draft, type Install, type Platform, TERMINATION_REASONS } from '../platform/platform';
import { change } from '../platform/rows';

export const DraftChanges = v.strictObject({
  ttl_expires_at: v.optional(wholeNumber(0)),
  bootstrap_ttl_seconds: v.optional(wholeNumber(0)),
  join: v.optional(v.literal(true)),
  resume: v.optional(v.literal(true)),
  checkout: v.optional(v.picklist(['paid', 'payment_failed', 'expired', 'superseded'])),
  terminate: v.optional(v.picklist(TERMINATION_REASONS)),
});

export const InstallChanges = v.strictObject({
  state: v.optional(v.picklist(['syncing', 'healthy', 'degraded', 'failed', 'deleted'])),
  remove_cleanup: v.optional(v.literal(true)),
});

/** Simulates later changes to a finished install. */
export function applyInstallChanges(install: Install, changes: v.InferOutput<typeof InstallChanges>): void {
  if (install.state !== 'healthy') throw new HttpError(409, 'The install has not succeeded.');
  const { state = install.laterState, remove_cleanup = install.cleanupRemoved } = changes;
  change(install, { laterState: state, cleanupRemoved: remove_cleanup });
}

/** Simulates outside events: expiry, a server joining, a payment result or a termination. */
export function applyDraftChanges(
  platform: Platform,
  draft: Draft,
  changes: v.InferOutput<typeof DraftChanges>,
): void {
  const { ttl_expires_at, bootstrap_ttl_seconds, join, checkout, terminate } = changes;
  expireDrafts(platform);
  if (hasEnded(draft)) throw new HttpError(409, `The order is already at "${draft.status}".`);
  if (ttl_expires_at !== undefined) change(draft, { ttl_expires_at });
  if (bootstrap_ttl_seconds !== undefined) draft.joinTokenSeconds = bootstrap_ttl_seconds;
  if (join) joinServer(draft);
  if (checkout) closeCheckout(draft, checkout);
  if (changes.resume) resumeInstall(draft);
  if (terminate) endDraft(draft, terminate);
  expireDrafts(platform);
}
