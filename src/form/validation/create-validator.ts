import { createWorkerClient } from '../../lib/create-worker-client';
import type { Json } from '../../lib/json';
import { mayBacktrack, patternsIn } from '../schema/patterns';
import type { CheckReply, CheckRequest } from './create-checker';

/** The worker with the regex engine is for a schema whose patterns could run away, or once a check has overrun. */
function startValidationWorker(document?: unknown, skipSlowChecks = false): Worker {
  return patternsIn(document).some((pattern) => skipSlowChecks || mayBacktrack(pattern))
    ? new Worker(new URL('./linear-validation.worker.ts', import.meta.url), { type: 'module' })
    : new Worker(new URL('./validation.worker.ts', import.meta.url), { type: 'module' });
}

/** Gets the worker's script into the browser's cache. A failure is reported later, when the worker is needed. */
export function preloadValidationWorker(schema: unknown): void {
  if (typeof Worker === 'undefined') return;
  const worker = startValidationWorker(schema);
  worker.onmessage = worker.onerror = () => worker.terminate();
}

export interface Validator {
  /** Gives nothing when the worker cannot be loaded or cannot finish. */
  check: (values: Json, conditions: CheckRequest['conditions']) => Promise<CheckReply | undefined>;
  stop: () => void;
}

const LIMIT_MS = 2000;
const RETRY_LIMIT_MS = 8000;

/** Checks values in the worker. After one check overruns, what can run away is left to the server. */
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
      skipSlowChecks ? RETRY_LIMIT_MS : LIMIT_MS,
    );
    if ('reply' in result) return result.reply;
    if (result.failure === 'unavailable') return undefined;
    hasGivenUp = skipSlowChecks;
    skipSlowChecks = true;
    return check(values, conditions);
  }

  // One at a time, so that each check starts from what the last one learnt.
  let queue: Promise<unknown> = Promise.resolve();
  let generation = 0;
  return {
    check(values, conditions) {
      const asked = generation;
      const result = queue.then(() => (asked === generation ? check(values, conditions) : undefined));
      queue = result;
      return result;
    },
    stop() {
      generation++;
      client.stop();
    },
  };
}
