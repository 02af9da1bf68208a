import { useEffect, useState } from 'react';
import type { Inspection, InspectRequest } from '../../form/inspect';
import type { Source } from '../../form/source-reader';
import type { Json } from '../../lib/json';
import { createWorkerClient } from '../../lib/worker';
import { inspectWithTimeout } from '../inspect-with-timeout';

export interface Preview extends Inspection {
  schema: Json | undefined;
  /** Incremented for each new preview. */
  revision: number;
}

interface InspectionState {
  /** The last successful preview. */
  preview?: Preview;
  failure?: 'timeout' | 'unavailable';
  checking?: boolean;
}

const startWorker = (): Worker =>
  new Worker(new URL('../preview-validation.worker.ts', import.meta.url), { type: 'module' });

/** Runs the checks in a worker. The form renders only input whose checks finished, so it cannot hang the tab. */
export function useInspection(
  schema: Source | undefined,
  prefills: Source | undefined,
): InspectionState & { retry: () => void } {
  const [client] = useState(() => createWorkerClient<InspectRequest, Inspection>(startWorker));
  const [outcome, setOutcome] = useState<InspectionState>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => client.stop, [client]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `attempt` is there to trigger a retry.
  useEffect(() => {
    if (!schema) return setOutcome({});
    if ('problem' in schema || (prefills && 'problem' in prefills)) {
      return setOutcome(({ preview }) => ({ preview }));
    }
    let running = true;
    setOutcome(({ preview }) => ({ preview, checking: true }));
    void inspectWithTimeout({ schema: schema.value, prefills }, (request, timeoutMs) =>
      client.ask(() => request, timeoutMs),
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
