import { useSyncExternalStore } from 'react';
import type { Draft } from '../../api/draft';
import type { DraftTracker } from '../session/draft-tracker';
import { pollInterval } from '../session/poll-interval';
import { usePoll } from './use-poll';

export function useDraft(tracker: DraftTracker): { draft: Draft; pollError: Error | null } {
  const draft = useSyncExternalStore(tracker.draft.subscribe, tracker.draft.get);
  const { id, status } = draft;
  const poll = usePoll(
    ['draft', id, status],
    tracker.refresh,
    (_, waited) => pollInterval(status, waited),
    draft,
  );
  return { draft, pollError: poll.error };
}
