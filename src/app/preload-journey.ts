import { translationFor } from '../i18n/messages/translations';
import { createChunk } from '../lib/lazy-chunk';

export const journeyChunk = createChunk(() => import('./journey'));

let hasStarted = false;

/** Fetches the later steps while the customer signs in. A failure is met again, and handled, when they are needed. */
export function preloadJourney(): void {
  // Each preload starts a worker, and several steps of one visit ask for it.
  if (hasStarted) return;
  hasStarted = true;
  journeyChunk.preload();
  void Promise.allSettled([
    translationFor(document.documentElement.lang)?.all(),
    // The form's worker comes after the form, so that it does not share a slow line with what is shown first.
    Promise.all([import('../form/preload-form'), import('../form/configure-flow')]).then(
      ([{ preloadForm }]) => preloadForm(),
    ),
  ]);
}

/** Fetches the regex engine while the order opens, if the offer's schema has patterns. */
export function preloadPatterns(schema: unknown): void {
  if (!schema) return;
  void Promise.allSettled([
    import('../form/preload-form').then(({ loadPatternEngine }) => loadPatternEngine(schema)),
  ]);
}
