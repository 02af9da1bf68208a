let hasStarted = false;

/** Fetches the later steps while the customer signs in. A failure is met again, and handled, when they are needed. */
export function preloadJourney(): void {
  // Each preload starts a worker, and several steps of one visit ask for it.
  if (hasStarted) return;
  hasStarted = true;
  void Promise.allSettled([
    import('./journey'),
    import('../form/preload-form').then(({ preloadForm }) => preloadForm()),
  ]);
}
