import { operationIdOf } from '../../api/draft';
import type { Operation } from '../../api/operation';
import { WAIT_SECONDS } from '../../api/order-api';
import { backOff } from '../session/draft-status';
import { useOrder } from './use-order';
import { usePoll } from './use-poll';

// An operation and its draft can each lag behind the other.
const LAG_MS = 30_000;
const AT_ONCE_MS = 50;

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

/** Long-polls for the end of the install, and then fetches the draft at once. */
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
    isDone && tracker.refresh,
    (_, waited) => waited < LAG_MS && backOff(waited),
  );
}
