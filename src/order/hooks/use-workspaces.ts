import { type QueryClient, queryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unlessRefused } from '../../api/api-error';
import type { Workspace } from '../../api/workspace';
import type { OrderServices } from '../session/order-services';
import { useOrder } from './use-order';

/** Selecting a workspace may have created it, so a list that lacks it is refetched. */
function workspacesQuery({ api, account }: OrderServices, selectedId?: string) {
  return queryOptions({
    queryKey: ['workspaces', account.id, selectedId],
    async queryFn({ client }): Promise<Workspace[]> {
      const earlier = client.getQueryData<Workspace[]>(['workspaces', account.id, undefined]);
      if (earlier?.some(({ id }) => id === selectedId)) return earlier;
      return (await unlessRefused(api.listWorkspaces())) ?? [];
    },
    staleTime: 60_000,
  });
}

/** Prefetches the list for an order that is being opened. An earlier order's list is dropped. */
export function prefetchWorkspaces(queries: QueryClient, services: OrderServices): void {
  queries.removeQueries({ queryKey: ['workspaces'] });
  void queries.prefetchQuery(workspacesQuery(services));
}

export function useWorkspaces(): UseQueryResult<Workspace[]> {
  const { services, draft } = useOrder();
  return useQuery(workspacesQuery(services, draft.workspace_id));
}

export function useWorkspaceName(): { name: string | undefined; isPending: boolean } {
  const { draft } = useOrder();
  const { data, isPending } = useWorkspaces();
  return { name: data?.find(({ id }) => id === draft.workspace_id)?.name, isPending };
}
