import { startValidationWorker } from './validation/start-validation-worker';

export { loadPatternEngine } from './schema/load-pattern-engine';

/** Brings the form and its worker into the browser's cache, while the customer is busy with something else. */
export function preloadForm(): void {
  // Whatever fails here is tried again, and reported, when it is needed.
  import('./configure-flow').catch(() => {});
  if (typeof Worker === 'undefined') return;
  const worker = startValidationWorker();
  worker.onmessage = worker.onerror = () => worker.terminate();
}
