import type { Json } from '../../lib/json';
import { createWorkerClient } from '../../lib/worker';
import { mayBacktrack, patternsIn } from '../schema/patterns';
import type { CheckReply, CheckRequest } from './create-checker';

/** Uses the larger worker with RE2 only if a pattern may backtrack, or after a check has timed out. */
function startValidationWorker(document?: unknown, skipSlowChecks = false): Worker {
  return patternsIn(document).some((pattern) => skipSlowChecks || mayBacktrack(pattern))
    ? new Worker(new URL('./linear-validation.worker.ts', import.meta.url), { type: 'module' })
    : new Worker(new URL('./validation.worker.ts', import.meta.url), { type: 'module' });
}

/** Loads the worker's script into the browser's cache. A failure is reported later, when the worker is needed. */
export function preloadValidationWorker(schema: unknown): void {
  if (typeof Worker === 'undefined') return;
  const worker = startValidationWorker(schema);
  worker.onmessage = worker.onerror = () => worker.terminate();
}

export interface Validator {
  /** Resolves to `undefined` if the worker cannot load or times out. */
  check: (values: Json, conditions: CheckRequest['conditions']) => Promise<CheckReply | undefined>;
  stop: () => void;
}

const TIMEOUT_MS = 2000;
const RETRY_TIMEOUT_MS = 8000;

/** Validates values in the worker. After a timeout, the slow checks are left to the server. */
export function createValidator(document: unknown): Validator {
  let skipSlowChecks = false;
  let hasGivenUp = false;
  const client = createWorkerClient<CheckRequest, CheckReply>(() =>
    startValidationWorker(document, skipSlowChecks),
  );

  async function check(
    values: Json,
    conditions: CheckRequest['conditions'],
  ): Promise<CheckReply | undefined> {
    if (hasGivenUp) return undefined;
    const result = await client.ask(
      (isNew) => ({ schema: isNew ? { document } : undefined, values, conditions, skipSlowChecks }),
      skipSlowChecks ? RETRY_TIMEOUT_MS : TIMEOUT_MS,
    );
    if ('reply' in result) return result.reply;
    if (result.failure === 'unavailable') return undefined;
    hasGivenUp = skipSlowChecks;
    skipSlowChecks = true;
    return check(values, conditions);
  }

  // Checks run in sequence, so that each knows whether the previous one timed out.
  let queue: Promise<unknown> = Promise.resolve();
  let generation = 0;
  return {
    check(values, conditions) {
      const queuedGeneration = generation;
      const result = queue.then(() =>
        queuedGeneration === generation ? check(values, conditions) : undefined,
      );
      queue = result;
      return result;
    },
    stop() {
      generation++;
      client.stop();
    },
  };
}
