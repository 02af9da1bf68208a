import type { Draft, Install, Platform } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';

const TEST_INSTALL_SECONDS = 7 * 24 * 3600;

/** Each install state's name in a delivery, an order and an operation. */
export const STATES = {
  syncing: { delivery: 'running', order: 'delivery_running', operation: 'RUNNING' },
  healthy: { delivery: 'succeeded', order: 'delivered', operation: 'SUCCEEDED' },
  failed: { delivery: 'failed', order: 'delivery_failed', operation: 'FAILED' },
  deleted: { delivery: 'failed', order: 'delivery_failed', operation: 'CANCELLED' },
};

const dashboardUrl = ({ url }: Platform, { id }: Install): string => `${url}/sandbox/dashboard/${id}`;

/** When a test install would be removed. Other installs stay. */
export function cleanupSchedule(draft: Draft, install: Install): JsonObject | undefined {
  if (draft.offer.terms.commercial_mode !== 'non_billable_test') return undefined;
  const cleanup_at = install.created_at + TEST_INSTALL_SECONDS;
  return { cleanup_at, removable_by: 'platform_policy', conversion_required: 'paid_order' };
}

export function installUrls({ url }: Platform, draft: Draft, install: Install): JsonObject[] {
  if (install.state !== 'healthy') return [];
  return [
    {
      route_key: 'web',
      hostname: new URL(url).hostname,
      url: `${url}/sandbox/apps/${install.id}`,
      protocol: draft.offer.terms.simulate?.protocol ?? 'http',
      routing_mode: 'through_dispatcher',
      status: install.urlsReady ? 'active' : 'provisioning',
      updated_at: install.updated_at,
    },
  ];
}

export function installView(platform: Platform, draft: Draft, install: Install): JsonObject {
  const { id, state, workspace, created_at, updated_at, etag } = install;
  const cleanup = cleanupSchedule(draft, install);
  const schedule = install.cleanupRemoved ? { kind: 'removed' } : { kind: 'scheduled', ...cleanup };
  return {
    id,
    state: install.laterState ?? state,
    created_at,
    updated_at,
    etag,
    html_url: dashboardUrl(platform, install),
    workspace_id: workspace.id,
    customer_workspace: { id: workspace.id, name: workspace.name },
    cluster_id: draft.cluster_id,
    product_id: draft.offer.product?.id,
    package_version_id: draft.offer.package_version_id,
    reconciling: state === 'syncing',
    urls: installUrls(platform, draft, install),
    demo_cleanup: cleanup && { ...schedule, delivery_status: STATES[state].delivery },
  };
}

export function operationView(platform: Platform, draft: Draft, install: Install): JsonObject {
  const { id, state, steps, workspace } = install;
  const failed = steps.find(({ status }) => status === 'failed');
  const stopped = state === 'failed' || state === 'deleted';
  return {
    id: install.operationId,
    workspace_id: workspace.id,
    organization_id: null,
    owner_type: 'install',
    owner_id: id,
    parent_operation_id: null,
    state: STATES[state].operation,
    done: state !== 'syncing',
    html_url: dashboardUrl(platform, install),
    metadata: { type: 'install.create', idempotency_key: draft.id, workspace_id: workspace.id },
    response: state === 'healthy' ? { type: 'install.create', install_id: id, sandbox_skipped: true } : null,
    error: stopped ? { message: failed?.error_message ?? 'The order was cancelled.' } : null,
    last_error: failed ? { message: failed.error_message, step_name: failed.name } : null,
    started_at: install.created_at,
    completed_at: install.completed_at ?? null,
    steps: steps.map((step) => ({ ...step, retryable: false, skippable: false })),
  };
}
