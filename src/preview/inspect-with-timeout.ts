import type { Inspection, InspectRequest } from '../form/inspect';
import type { WorkerResult } from '../lib/create-worker-client';

type Attempt = (request: InspectRequest, limitMs: number) => Promise<WorkerResult<Inspection>>;

const LIMIT_MS = 4000;
const SLOWDOWN_ALLOWED = 6;
const PARTIAL_LIMIT_MS = 30_000;

/** Tries all checks, then those that cannot run away. `attempt` must be able to stop one that overruns. */
export async function inspectWithTimeout(
  input: Omit<InspectRequest, 'skipSlowChecks'>,
  attempt: Attempt,
): Promise<WorkerResult<Inspection>> {
  const first = await attempt({ ...input, skipSlowChecks: false }, LIMIT_MS);
  if ('reply' in first || first.failure !== 'timeout') return first;

  const started = performance.now();
  const partial = await attempt({ ...input, skipSlowChecks: true }, PARTIAL_LIMIT_MS);
  // If that was slow too, the machine is busy or the schema large, and all checks deserve more time.
  const fairLimit = Math.ceil((performance.now() - started) * SLOWDOWN_ALLOWED);
  if ('failure' in partial || fairLimit <= LIMIT_MS) return partial;
  const second = await attempt({ ...input, skipSlowChecks: false }, Math.min(fairLimit, PARTIAL_LIMIT_MS));
  return 'reply' in second ? second : partial;
}
