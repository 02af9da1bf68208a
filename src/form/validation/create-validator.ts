import { createWorkerClient } from '../../lib/create-worker-client';
import type { Json } from '../../lib/json';
import type { CheckReply, CheckRequest } from './create-checker';
import { startValidationWorker } from './start-validation-worker';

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
