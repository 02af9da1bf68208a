import type { Operation } from '../../api/operation';
import { useOrder } from '../order-context';
import { backOff } from '../session/poll-interval';
import { usePoll } from './use-poll';

// An operation can lag behind its draft, both in appearing and in finishing.
const LAG_MS = 30_000;

/** The install's progress, if there is one and the customer may read it. */
export function useOperation(): Operation | undefined {
  const { services, draft } = useOrder();
  const id = draft.install_operation_id ?? draft.delivery?.install_operation_id;
  const { data } = usePoll(
    ['operation', id, draft.status],
    async () => (id && (await services.api.getOperation(id))) || null,
    (latest, waited) => {
      const isLive = draft.status === 'install' && latest !== null;
      return id !== undefined && !latest?.done && (isLive || waited < LAG_MS) && backOff(waited);
    },
  );
  return data ?? undefined;
}
