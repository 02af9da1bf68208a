import { useEffect, useState } from 'react';
import type { Inspection, InspectRequest } from '../../form/inspect';
import type { Source } from '../../form/source-reader';
import { createWorkerClient } from '../../lib/create-worker-client';
import type { Json } from '../../lib/json';
import { inspectWithTimeout } from '../inspect-with-timeout';

export interface Preview extends Inspection {
  schema: Json | undefined;
  /** Goes up with each new preview. */
  revision: number;
}

interface Answer {
  /** The last one that could be made. */
  preview?: Preview;
  failure?: 'timeout' | 'unavailable';
  checking?: boolean;
}

const startWorker = (): Worker =>
  new Worker(new URL('../preview-validation.worker.ts', import.meta.url), { type: 'module' });

/** Runs the checks in a worker. A form is drawn only for input that they got through, so none can hang the tab. */
export function useInspection(
  schema: Source | undefined,
  prefills: Source | undefined,
): Answer & { retry: () => void } {
  const [client] = useState(() => createWorkerClient<InspectRequest, Inspection>(startWorker));
  const [outcome, setOutcome] = useState<Answer>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => client.stop, [client]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt repeats the same work.
  useEffect(() => {
    if (!schema) return setOutcome({});
    if ('problem' in schema || (prefills && 'problem' in prefills)) {
      return setOutcome(({ preview }) => ({ preview }));
    }
    let running = true;
    setOutcome(({ preview }) => ({ preview, checking: true }));
    void inspectWithTimeout({ schema: schema.value, prefills }, (request, limitMs) =>
      client.ask(() => request, limitMs),
    ).then((result) => {
      if (!running) return;
      running = false;
      setOutcome(({ preview }) =>
        'reply' in result
          ? { preview: { ...result.reply, schema: schema.value, revision: (preview?.revision ?? 0) + 1 } }
          : { preview, failure: result.failure },
      );
    });
    return () => {
      if (running) client.stop();
      running = false;
    };
  }, [schema, prefills, client, attempt]);

  return { ...outcome, retry: () => setAttempt(attempt + 1) };
}
