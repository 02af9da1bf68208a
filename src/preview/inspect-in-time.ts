import type { Inspection, InspectRequest } from '../form/inspect';
import type { WorkerResult } from '../lib/create-worker-client';

type Attempt = (request: InspectRequest, limitMs: number) => Promise<WorkerResult<Inspection>>;

const LIMIT_MS = 4000;
const SLOWDOWN_ALLOWED = 6;
const CAUTIOUS_LIMIT_MS = 30_000;

/** Tries all checks, then those that cannot run away. `attempt` must be able to stop one that overruns. */
export async function inspectInTime(
  input: Omit<InspectRequest, 'cautious'>,
  attempt: Attempt,
): Promise<WorkerResult<Inspection>> {
  const first = await attempt({ ...input, cautious: false }, LIMIT_MS);
  if ('reply' in first || first.failure !== 'timeout') return first;

  const started = performance.now();
  const cautious = await attempt({ ...input, cautious: true }, CAUTIOUS_LIMIT_MS);
  // If that was slow too, the machine is busy or the schema large, and all checks deserve more time.
  const fairLimit = Math.ceil((performance.now() - started) * SLOWDOWN_ALLOWED);
  if ('failure' in cautious || fairLimit <= LIMIT_MS) return cautious;
  const second = await attempt({ ...input, cautious: false }, Math.min(fairLimit, CAUTIOUS_LIMIT_MS));
  return 'reply' in second ? second : cautious;
}
