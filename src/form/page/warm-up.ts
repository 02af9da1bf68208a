import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { startValidationWorker } from '../validation/start-validation-worker';

/** Large enough to have "All settings", as most forms do. */
const SAMPLE_SCHEMA = {
  required: ['text'],
  properties: {
    text: { type: 'string' },
    number: { type: 'integer', default: 1 },
    ...Object.fromEntries([...'abcdefghijkl'].map((name) => [name, { type: 'boolean' }])),
  },
};

let isWarm = false;

/**
 * Renders and lays out a sample form, and removes it before it can be painted. Most of a first form's time goes to
 * compiling its code and preparing its styles, which can be done while the customer waits for the platform.
 */
export function warmUpWith(formFor: (schema: unknown) => ReactNode): void {
  if (isWarm) return;
  isWarm = true;
  const element = document.body.appendChild(document.createElement('div'));
  const root = createRoot(element);
  flushSync(() => root.render(formFor(SAMPLE_SCHEMA)));
  element.getBoundingClientRect();
  root.unmount();
  element.remove();
}

/** Brings the worker's script into the browser's cache. A failure is met again, and reported, when it is needed. */
export function preloadWorker(schema: unknown): void {
  if (typeof Worker === 'undefined') return;
  const worker = startValidationWorker(schema);
  worker.onmessage = worker.onerror = () => worker.terminate();
}
