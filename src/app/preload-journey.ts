import { translationFor } from '../i18n/messages/translations';
import { createChunk } from '../lib/lazy-chunk';
import { preloadOrderFiles } from './preload-order-files';

export const journeyChunk = createChunk(() => import('./journey'));

/** Fetches the later steps while the customer signs in. A failure is met again, and handled, when they are needed. */
export function preloadJourney(): void {
  preloadOrderFiles();
  void Promise.allSettled([translationFor(document.documentElement.lang)?.all()]);
}
