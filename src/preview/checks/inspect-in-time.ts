import type { WorkerResult } from '../../form/workers/create-worker-client';
import type { Inspection, InspectRequest } from './inspect';

type Attempt = (request: InspectRequest, limitMs: number) => Promise<WorkerResult<Inspection>>;

const LIMIT_MS = 5000;
const CAUTIOUS_LIMIT_MS = 20_000;

/** Tries all checks, then those that cannot run away. `attempt` must be able to stop one that overruns. */
export async function inspectInTime(
  input: Omit<InspectRequest, 'cautious'>,
  attempt: Attempt,
): Promise<WorkerResult<Inspection>> {
  const first = await attempt({ ...input, cautious: false }, LIMIT_MS);
  if ('reply' in first || first.failure !== 'timeout') return first;
  return attempt({ ...input, cautious: true }, CAUTIOUS_LIMIT_MS);
}
