import { useEffect, useState } from 'react';
import { type Draft, operationIdOf } from '../../api/draft';
import type { AppUrl, Install } from '../../api/install';
import type { OrderApi } from '../../api/order-api';
import { backOff } from '../session/draft-status';
import { usePoll } from './use-poll';

const FIRST_ADDRESS_WAIT_MS = 120_000;
const INSTALL_WAIT_MS = 3000;

type AppState = 'starting' | 'running' | 'degraded' | 'failed' | 'deleted';

/** By the install's state. Any other counts as running, since the order is done. */
const BY_INSTALL_STATE = new Map<string | undefined, AppState>([
  ['pending', 'starting'],
  ['rendering', 'starting'],
  ['syncing', 'starting'],
  ['degraded', 'degraded'],
  ['failed', 'failed'],
  ['deleted', 'deleted'],
]);

const BY_DELIVERY_STATUS = new Map<string | undefined, AppState>([
  ['pending', 'starting'],
  ['running', 'starting'],
  ['failed', 'failed'],
]);

export interface Delivery {
  installId: string | undefined;
  urls: AppUrl[];
  state: AppState;
  removedAt: number | undefined;
  dashboardUrl: string | undefined;
}

/** The draft tells how the order was delivered. The install, where it can be read, tells how it is now. */
function deliveryOf({ delivery }: Draft, install?: Install): Delivery {
  const state = install?.state
    ? BY_INSTALL_STATE.get(install.state)
    : BY_DELIVERY_STATUS.get(delivery?.status);
  return {
    installId: install?.id ?? delivery?.install_id,
    urls: install?.urls.length ? install.urls : (delivery?.urls ?? []),
    state: state ?? 'running',
    removedAt: (install?.demo_cleanup ?? delivery?.cleanup_policy)?.cleanup_at,
    dashboardUrl: install?.html_url,
  };
}

async function readDelivery(api: OrderApi, draft: Draft): Promise<Delivery> {
  const { delivery, workspace_id: workspaceId } = draft;
  const operationId = delivery?.install_id ? undefined : operationIdOf(draft);
  const operation = operationId ? await api.getOperation(operationId, workspaceId) : undefined;
  const installId = delivery?.install_id ?? operation?.response?.install_id;
  const install = installId ? await api.getInstall(installId, workspaceId) : undefined;
  const latest = deliveryOf(install?.urls.length ? draft : await api.getDraft(draft.id), install);
  return { ...latest, installId, dashboardUrl: latest.dashboardUrl ?? operation?.html_url };
}

const isSettled = ({ status }: AppUrl): boolean => status === 'active' || status === 'failed';

/** Whether the app is running and answers at all of its addresses. */
export const isReady = ({ state, urls }: Delivery): boolean =>
  state === 'running' && urls.every(({ status }) => status === 'active');

function interval(latest: Delivery | undefined, waitedMs: number): number | false {
  if (latest && latest.state !== 'running') return latest.state !== 'deleted' && backOff(waitedMs);
  const isFinal =
    latest?.urls.length === 0 ? waitedMs > FIRST_ADDRESS_WAIT_MS : latest?.urls.every(isSettled);
  return !isFinal && backOff(waitedMs);
}

/**
 * The app of a draft that is done, polled until it is running and its addresses are final. It may still be starting or
 * have broken since, so the result is undefined until the install is fetched, or that times out.
 */
export function useDelivery(api: OrderApi, draft: Draft): Delivery | undefined {
  const isDone = draft.status === 'done';
  const [hasTimedOut, setTimedOut] = useState(false);

  useEffect(() => {
    if (!isDone) return;
    const timer = setTimeout(setTimedOut, INSTALL_WAIT_MS, true);
    return () => clearTimeout(timer);
  }, [isDone]);

  const { data, isFetched } = usePoll(
    ['delivery', draft.id, isDone],
    isDone && (() => readDelivery(api, draft)),
    interval,
  );
  return isDone && (isFetched || hasTimedOut) ? (data ?? deliveryOf(draft)) : undefined;
}
