import type { Checkout, Draft, Install, Platform } from '../../platform/platform';
import { initialValues } from '../../platform/prefills';
import type { JsonObject } from '../../schema/json';
import { cleanupSchedule, installUrls, STATES } from './install-views';

// A configuration is submitted once, so there is only ever one revision to pay for.
const draft_revision = 1;

export function draftView(
  platform: Platform,
  draft: Draft,
  { withValues }: { withValues: boolean },
): JsonObject {
  const { id, status, offer, customer, install, created_at, updated_at, etag, ttl_expires_at } = draft;
  const checkout = draft.checkouts.at(-1);
  return {
    id,
    status,
    created_at,
    updated_at,
    etag,
    ttl_expires_at,
    offer_id: offer.id,
    termination_reason: status === 'terminated' ? draft.termination_reason : undefined,
    user_id: customer?.id,
    customer_email: customer?.email,
    workspace_id: draft.workspace?.id,
    cluster_id: draft.cluster_id,
    cluster_ready: draft.cluster_id !== undefined,
    server_joined: draft.server_joined,
    payment_completed: checkout?.state === 'paid',
    current_checkout_session: checkout && { ...checkoutSummary(platform, draft, checkout), draft_revision },
    field_values: withValues ? (draft.configuration?.visible ?? initialValues(offer.terms)) : undefined,
    ...(install && committedOrder(platform, draft, install)),
  };
}

function committedOrder(platform: Platform, draft: Draft, install: Install): JsonObject {
  const cleanup = cleanupSchedule(draft, install);
  const cleanup_policy = cleanup ? { kind: 'temporal_actor_ttl', ...cleanup } : { kind: 'none' };
  const paid = draft.checkouts.find(({ state }) => state === 'paid');
  return {
    install_operation_id: install.operationId,
    order: paid && {
      id: install.orderId,
      status: STATES[install.state].order,
      stripe_environment: stripeEnvironment(draft),
      stripe_checkout_id: paid.stripeId,
      draft_revision,
      cleanup_policy,
      committed_at: install.created_at,
    },
    delivery: {
      id: install.deliveryId,
      kind: 'install',
      authorization_kind: cleanup ? 'non_billable_test_order' : 'paid_order',
      status: STATES[install.state].delivery,
      cleanup_policy,
      install_id: install.id,
      urls: installUrls(platform, draft, install),
      install_operation_id: install.operationId,
      started_at: install.created_at,
      completed_at: install.completed_at,
    },
  };
}

function stripeEnvironment(draft: Draft): string {
  return draft.offer.terms.simulate?.stripe_environment ?? 'sandbox';
}

/** The short form, with Stripe's id, for the draft and the create response. Only an open session has a URL. */
export function checkoutSummary({ url }: Platform, draft: Draft, checkout: Checkout): JsonObject {
  return {
    id: checkout.stripeId,
    url: checkout.state === 'open' ? `${url}/sandbox/checkout/${checkout.stripeId}` : undefined,
    expires_at: checkout.expires_at,
    stripe_environment: stripeEnvironment(draft),
  };
}

export function checkoutView(platform: Platform, draft: Draft, checkout: Checkout): JsonObject {
  const { id, state, created_at, updated_at } = checkout;
  return {
    ...checkoutSummary(platform, draft, checkout),
    id,
    state,
    created_at,
    updated_at,
    order_draft_id: draft.id,
    order_draft_etag_at_mint: checkout.draftEtag,
    stripe_checkout_session_id: checkout.stripeId,
  };
}

/** The commands are real and harmless: each only tells the sandbox that a server has joined. */
export function bootstrapView({ url }: Platform, token: string, expires_at: number): JsonObject {
  const linux = (arch: string): { command: string; cloud_init: string } => {
    const command = `curl -sS -X POST -H 'Authorization: Bearer ${token}' '${url}/sandbox/join?arch=${arch}'`;
    return { command, cloud_init: `#cloud-config\nruncmd:\n  - ${JSON.stringify(command)}\n` };
  };
  const windows = `Invoke-RestMethod -Method Post -Headers @{ Authorization = 'Bearer ${token}' } -Uri '${url}/sandbox/join'`;
  return {
    token,
    expires_at,
    ...linux('amd64'),
    artifacts: {
      linux: {
        amd64: { supported: true, shell: 'bash', ...linux('amd64') },
        arm64: { supported: true, shell: 'bash', ...linux('arm64') },
      },
      windows: {
        amd64: { supported: true, shell: 'powershell', command: windows },
        arm64: { supported: false },
      },
    },
  };
}
