import { mayBacktrack, patternsIn } from '../schema/patterns';

/** The worker with the regex engine is for a schema whose patterns could run away, or once a check has overrun. */
export function startValidationWorker(document?: unknown, skipSlowChecks = false): Worker {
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
