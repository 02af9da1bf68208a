import { failedWith, isTransient } from '../../api/api-error';
import { DRAFT_STATUSES, type Draft, type DraftStatus } from '../../api/draft';
import { type Pause, retryDelay } from '../../api/retry';
import { createStore, type Store } from '../../state/store';

const MAX_CONFLICTS = 5;

export interface DraftTracker {
  draft: Store<Draft>;
  refresh: () => Promise<Draft>;
  /** Sends a write for as long as the draft stays in `step`. Undefined means that the draft has moved on. */
  write: <T>(step: DraftStatus, send: (draft: Draft) => Promise<T>) => Promise<T | undefined>;
  /** The same, for a write whose reply is the draft. */
  advance: (step: DraftStatus, send: (draft: Draft) => Promise<Draft>) => Promise<unknown>;
}

const rank = ({ status }: Draft): number => (DRAFT_STATUSES as readonly string[]).indexOf(status);

/** Times are whole seconds and etags have no order, so a tie between replies that crossed goes to the later step. */
function isOlder(reply: Draft, current: Draft, crossed: boolean): boolean {
  if (reply.updated_at !== current.updated_at) return reply.updated_at < current.updated_at;
  return crossed && rank(reply) <= rank(current);
}

/** The one copy of the draft that the page shows. Every reply passes through here, in whatever order it comes. */
export function trackDraft(
  first: Draft,
  getDraft: (id: string) => Promise<Draft>,
  pause: Pause,
): DraftTracker {
  const draft = createStore(first);

  async function take(request: () => Promise<Draft>): Promise<Draft> {
    const before = draft.get();
    const reply = await request();
    const current = draft.get();
    if (!isOlder(reply, current, current.etag !== before.etag)) draft.set(reply);
    return draft.get();
  }

  const refresh = (): Promise<Draft> => take(() => getDraft(first.id));

  async function write<T>(step: DraftStatus, send: (draft: Draft) => Promise<T>): Promise<T | undefined> {
    let conflicts = 0;
    let failures = 0;
    while (draft.get().status === step) {
      try {
        return await send(draft.get());
      } catch (error) {
        if (!isTransient(error) && !failedWith(error, 403, 409, 412, 422)) throw error;
        const delay = retryDelay(error, isTransient(error) ? ++failures : 0);
        if (delay !== undefined) await pause(delay);
        // Only the draft can tell whether the write landed. If a repeat races it, the etag lets just one through.
        await refresh().catch((readError: unknown) => {
          if (!isTransient(readError)) throw readError;
        });
        const mayRepeat = failedWith(error, 409, 412) ? ++conflicts < MAX_CONFLICTS : delay !== undefined;
        if (!mayRepeat && draft.get().status === step) throw error;
      }
    }
    return undefined;
  }

  return {
    draft,
    refresh,
    write,
    advance: (step, send) => write(step, (current) => take(() => send(current))),
  };
}
