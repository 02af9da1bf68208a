/** Fetches the later steps while the customer signs in. A failure is met again, and handled, when they are needed. */
export function preloadJourney(): void {
  void Promise.allSettled([
    import('./journey'),
    import('../form/preload-form').then(({ preloadForm }) => preloadForm()),
  ]);
}
