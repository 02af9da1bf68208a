import {
  type QueryKey,
  type QueryState,
  skipToken,
  type UseQueryResult,
  useQuery,
} from '@tanstack/react-query';
import { useMemo, useSyncExternalStore } from 'react';
import type { Draft } from '../../api/draft';
import { pollDelay } from '../../api/retry';
import { STATUSES } from '../session/draft-status';
import type { DraftTracker } from '../session/draft-tracker';

/**
 * Polls until `interval` returns false, or not at all if `read` is false. `waitedMs` counts from the last change of the key.
 * TanStack Query pauses while the tab is hidden or offline, and refetches on return.
 */
export function usePoll<T>(
  key: QueryKey,
  read: (() => Promise<T>) | false,
  interval: (latest: T | undefined, waitedMs: number) => number | false,
  initialData?: T,
): UseQueryResult<T> {
  const name = JSON.stringify(key);
  const start = useMemo(() => ({ name, at: Date.now() }), [name]);
  // Measured to the last reply, not to now: a number that changed on every render would keep restarting the timer.
  const next = ({ data, dataUpdatedAt, errorUpdatedAt }: QueryState<T>): number | false =>
    interval(data, Math.max(dataUpdatedAt, errorUpdatedAt) - start.at);
  return useQuery<T>({
    queryKey: key,
    queryFn: read || skipToken,
    initialData,
    refetchOnMount: initialData === undefined,
    refetchInterval: ({ state }) => {
      const wait = next(state);
      return wait && (state.error ? Math.max(wait, pollDelay(state.error)) : wait);
    },
    refetchOnWindowFocus: ({ state }) => next(state) !== false,
    refetchOnReconnect: ({ state }) => next(state) !== false,
  });
}

export function useDraft(tracker: DraftTracker): { draft: Draft; pollError: Error | null } {
  const draft = useSyncExternalStore(tracker.draft.subscribe, tracker.draft.get);
  const { id, status } = draft;
  const poll = usePoll(
    ['draft', id, status],
    tracker.refresh,
    (_, waited) => STATUSES[status].poll(waited),
    draft,
  );
  return { draft, pollError: poll.error };
}
