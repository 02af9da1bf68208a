import { failedWith, isTransient } from '../../api/api-error';
import { DRAFT_STATUSES, type Draft, type DraftStatus } from '../../api/draft';
import { type Pause, retryDelay } from '../../api/retry';
import { createStore, type Store } from '../../lib/store';

const MAX_CONFLICTS = 5;
const SETTLING_WAITS_MS = [300, 700, 1000, 2000, 3000, 5000];

export interface DraftTracker {
  draft: Store<Draft>;
  refresh: () => Promise<Draft>;
  /** Sends a write for as long as the draft stays in one of `steps`. Undefined means that it has moved on. */
  write: <T>(steps: DraftStatus[], send: (draft: Draft) => Promise<T>) => Promise<T | undefined>;
  /** The same, for a write that takes the draft out of `steps`. */
  advance: (steps: DraftStatus[], send: (draft: Draft) => Promise<Draft>) => Promise<void>;
}

const rank = ({ status }: Draft): number => (DRAFT_STATUSES as readonly string[]).indexOf(status);

/** Times are whole seconds and etags have no order, so a tie goes to the later step, then to the later request. */
function isOlder(reply: Draft, current: Draft, wasOvertaken: boolean): boolean {
  if (reply.updated_at !== current.updated_at) return reply.updated_at < current.updated_at;
  const isComparable =
    reply.status !== current.status && reply.status !== 'unknown' && current.status !== 'unknown';
  return isComparable ? rank(reply) < rank(current) : wasOvertaken;
}

/** The one copy of the draft that the page shows. Every reply passes through here, in whatever order it comes. */
export function trackDraft(
  first: Draft,
  getDraft: (id: string) => Promise<Draft>,
  pause: Pause,
): DraftTracker {
  const draft = createStore(first);

  async function applyReply(request: () => Promise<Draft>): Promise<Draft> {
    const before = draft.get();
    const reply = await request();
    const current = draft.get();
    if (!isOlder(reply, current, current.etag !== before.etag)) draft.set(reply);
    return draft.get();
  }

  const refresh = (): Promise<Draft> => applyReply(() => getDraft(first.id));

  const isIn = (steps: DraftStatus[]): boolean => steps.includes(draft.get().status);

  const refreshIfPossible = (): Promise<unknown> =>
    refresh().catch((error: unknown) => {
      if (!isTransient(error)) throw error;
    });

  async function write<T>(steps: DraftStatus[], send: (draft: Draft) => Promise<T>): Promise<T | undefined> {
    let conflicts = 0;
    let failures = 0;
    while (isIn(steps)) {
      try {
        return await send(draft.get());
      } catch (error) {
        if (!isTransient(error) && !failedWith(error, 403, 409, 412, 422)) throw error;
        const delay = retryDelay(error, isTransient(error) ? ++failures : 0);
        if (delay !== undefined) await pause(delay);
        // Only the draft can tell whether the write was applied. If a retry races it, the etag lets just one through.
        await refreshIfPossible();
        const mayRetry = failedWith(error, 409, 412) ? ++conflicts < MAX_CONFLICTS : delay !== undefined;
        if (!mayRetry && isIn(steps)) throw error;
      }
    }
    return undefined;
  }

  async function advance(steps: DraftStatus[], send: (draft: Draft) => Promise<Draft>): Promise<void> {
    await write(steps, (current) => applyReply(() => send(current)));
    // The platform may accept a write first and move the draft a moment later.
    for (const ms of SETTLING_WAITS_MS) {
      if (!isIn(steps)) return;
      await pause(ms);
      await refreshIfPossible();
    }
  }

  return { draft, refresh, write, advance };
}
