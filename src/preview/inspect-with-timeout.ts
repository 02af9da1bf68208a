import type { Inspection, InspectRequest } from '../form/inspect';
import type { WorkerResult } from '../lib/worker';

type Attempt = (request: InspectRequest, timeoutMs: number) => Promise<WorkerResult<Inspection>>;

const TIMEOUT_MS = 4000;
const FULL_TO_PARTIAL_RATIO = 6;
const MAX_TIMEOUT_MS = 30_000;

/** Runs all checks, and on a timeout falls back to the fast ones. `attempt` must enforce the timeout. */
export async function inspectWithTimeout(
  input: Omit<InspectRequest, 'skipSlowChecks'>,
  attempt: Attempt,
): Promise<WorkerResult<Inspection>> {
  const first = await attempt({ ...input, skipSlowChecks: false }, TIMEOUT_MS);
  if ('reply' in first || first.failure !== 'timeout') return first;

  const started = performance.now();
  const partial = await attempt({ ...input, skipSlowChecks: true }, MAX_TIMEOUT_MS);
  // If that was slow too, the machine is busy or the schema large, so retry all checks with a longer timeout.
  const scaledTimeout = Math.ceil((performance.now() - started) * FULL_TO_PARTIAL_RATIO);
  if ('failure' in partial || scaledTimeout <= TIMEOUT_MS) return partial;
  const second = await attempt({ ...input, skipSlowChecks: false }, Math.min(scaledTimeout, MAX_TIMEOUT_MS));
  return 'reply' in second ? second : partial;
}
