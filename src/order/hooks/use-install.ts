import type { Draft } from '../../api/draft';
import type { AppUrl } from '../../api/install';
import type { Operation } from '../../api/operation';
import { WAIT_SECONDS } from '../../api/order-api';
import { backOff } from '../session/draft-status';
import { useOrder } from './use-order';
import { usePoll } from './use-poll';

// An operation and its draft can each lag behind the other.
const LAG_MS = 30_000;
const AT_ONCE_MS = 50;

const operationIdOf = (draft: Draft): string | undefined =>
  draft.install_operation_id ?? draft.delivery?.install_operation_id;

/** The install's progress, if there is one and the customer may read it. */
export function useOperation(): Operation | undefined {
  const { services, draft } = useOrder();
  const id = operationIdOf(draft);
  const { data } = usePoll(
    ['operation', id, draft.status],
    async () => (id && (await services.api.getOperation(id, draft.workspace_id))) || null,
    (latest, waited) => {
      const isLive = draft.status === 'install' && latest !== null;
      return id !== undefined && !latest?.done && (isLive || waited < LAG_MS) && backOff(waited);
    },
  );
  return data ?? undefined;
}

/** Keeps a request open that the platform answers as the install ends, and then reads the draft at once. */
export function useWaitForInstall(): void {
  const { services, tracker, draft } = useOrder();
  const id = operationIdOf(draft);

  async function wait(): Promise<'done' | 'timedOut' | 'answeredEarly' | 'unavailable'> {
    const start = performance.now();
    const operation = id && (await services.api.waitForOperation(id));
    if (!operation) return 'unavailable';
    if (operation.done) return 'done';
    return performance.now() - start > WAIT_SECONDS * 500 ? 'timedOut' : 'answeredEarly';
  }

  const { data } = usePoll(['operation-end', id], wait, (latest, waited) => {
    if (latest === 'done' || latest === 'unavailable') return false;
    return latest === 'timedOut' ? AT_ONCE_MS : backOff(waited);
  });
  const isDone = data === 'done';
  usePoll(
    ['draft-after-operation', id, isDone],
    async () => (isDone ? tracker.refresh() : null),
    (_, waited) => isDone && waited < LAG_MS && backOff(waited),
  );
}

const FIRST_ADDRESS_WAIT_MS = 120_000;

interface Delivery {
  installId: string | undefined;
  urls: AppUrl[];
  dashboardUrl?: string;
}

const isSettled = ({ status }: AppUrl): boolean => status === 'active' || status === 'failed';

function interval(latest: Delivery | undefined, waitedMs: number): number | false {
  const isFinal =
    latest?.urls.length === 0 ? waitedMs > FIRST_ADDRESS_WAIT_MS : latest?.urls.every(isSettled);
  return !isFinal && backOff(waitedMs);
}

/** The app's addresses, read again until each has settled. The draft, the install and the operation may each have them. */
export function useDelivery(): Delivery & { isRead: boolean } {
  const { services, tracker, draft } = useOrder();
  const { api } = services;

  async function read(): Promise<Delivery> {
    const { delivery, install_operation_id: operationId } = draft;
    const operation =
      !delivery?.install_id && operationId
        ? await api.getOperation(operationId, draft.workspace_id)
        : undefined;
    const installId = delivery?.install_id ?? operation?.response?.install_id;
    const install = installId ? await api.getInstall(installId, draft.workspace_id) : undefined;
    const urls = install?.urls.length ? install.urls : ((await tracker.refresh()).delivery?.urls ?? []);
    return { installId, urls, dashboardUrl: install?.html_url ?? operation?.html_url };
  }

  const { data, isFetched } = usePoll(['delivery', draft.id], read, interval);
  return {
    installId: draft.delivery?.install_id,
    urls: draft.delivery?.urls ?? [],
    ...data,
    isRead: isFetched,
  };
}
