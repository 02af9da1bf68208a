import { unlessRefused } from '../../api/api-error';
import type { Operation } from '../../api/operation';
import { useOrder } from '../order-context';
import { backOff } from '../session/poll-interval';
import { usePoll } from './use-poll';

/** The install's progress, if there is one and the customer may read it. */
export function useOperation(): Operation | undefined {
  const { services, draft } = useOrder();
  const id = draft.install_operation_id ?? draft.delivery?.install_operation_id;
  const { data } = usePoll(
    ['operation', id, draft.status],
    async () => (id && (await unlessRefused(services.api.getOperation(id)))) || null,
    (latest, waited) =>
      latest === null || latest?.done || (latest && draft.status !== 'install') ? false : backOff(waited),
  );
  return data ?? undefined;
}
