import { useEffect, useState } from 'react';
import type { Draft } from '../../api/draft';
import type { AppUrl, Install } from '../../api/install';
import { backOff } from '../session/draft-status';
import { operationIdOf } from './use-operation';
import { useOrder } from './use-order';
import { usePoll } from './use-poll';

const FIRST_ADDRESS_WAIT_MS = 120_000;
const INSTALL_WAIT_MS = 3000;
const UNHEALTHY_STATES = ['degraded', 'failed', 'deleted'] as const;

export interface Delivery {
  installId: string | undefined;
  urls: AppUrl[];
  trouble: (typeof UNHEALTHY_STATES)[number] | undefined;
  removedAt: number | undefined;
  dashboardUrl: string | undefined;
}

/** The draft tells how the order was delivered. The install, where it can be read, tells how it is now. */
function deliveryOf({ delivery }: Draft, install?: Install): Delivery {
  return {
    installId: install?.id ?? delivery?.install_id,
    urls: install?.urls.length ? install.urls : (delivery?.urls ?? []),
    trouble: UNHEALTHY_STATES.find((state) => state === (install?.state ?? delivery?.status)),
    removedAt: (install?.demo_cleanup ?? delivery?.cleanup_policy)?.cleanup_at,
    dashboardUrl: install?.html_url,
  };
}

const isSettled = ({ status }: AppUrl): boolean => status === 'active' || status === 'failed';

function interval(latest: Delivery | undefined, waitedMs: number): number | false {
  if (latest?.trouble) return latest.trouble !== 'deleted' && backOff(waitedMs);
  const isFinal =
    latest?.urls.length === 0 ? waitedMs > FIRST_ADDRESS_WAIT_MS : latest?.urls.every(isSettled);
  return !isFinal && backOff(waitedMs);
}

/**
 * The installed app, polled until its addresses are final and it is healthy. An order that finished before this page
 * opened may have broken since, so the result is undefined until the install is fetched, or that times out.
 */
export function useDelivery(): (Delivery & { isRead: boolean }) | undefined {
  const { services, tracker, draft, opened } = useOrder();
  const { api } = services;
  const [isWaiting, setWaiting] = useState(opened.status === 'done');

  useEffect(() => {
    const timer = setTimeout(setWaiting, INSTALL_WAIT_MS, false);
    return () => clearTimeout(timer);
  }, []);

  async function read(): Promise<Delivery> {
    const { delivery, workspace_id: workspaceId } = draft;
    const operationId = delivery?.install_id ? undefined : operationIdOf(draft);
    const operation = operationId ? await api.getOperation(operationId, workspaceId) : undefined;
    const installId = delivery?.install_id ?? operation?.response?.install_id;
    const install = installId ? await api.getInstall(installId, workspaceId) : undefined;
    const latest = deliveryOf(install?.urls.length ? draft : await tracker.refresh(), install);
    return { ...latest, installId, dashboardUrl: latest.dashboardUrl ?? operation?.html_url };
  }

  const { data, isFetched } = usePoll(['delivery', draft.id], read, interval);
  return isWaiting && !isFetched ? undefined : { ...(data ?? deliveryOf(draft)), isRead: isFetched };
}
