import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unlessRefused } from '../../api/api-error';
import type { Workspace } from '../../api/workspace';
import { useOrder } from './use-order';

export function useWorkspaces(): UseQueryResult<Workspace[]> {
  const { services, draft } = useOrder();
  return useQuery({
    // Selecting a workspace may have created it, so the list is read again then.
    queryKey: ['workspaces', draft.id, draft.workspace_id],
    queryFn: async () => (await unlessRefused(services.api.listWorkspaces())) ?? [],
    staleTime: 60_000,
  });
}

export function useWorkspaceName(): { name: string | undefined; isPending: boolean } {
  const { draft } = useOrder();
  const { data, isPending } = useWorkspaces();
  return { name: data?.find(({ id }) => id === draft.workspace_id)?.name, isPending };
}
