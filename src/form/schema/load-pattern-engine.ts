import { hasPatternEngine, patternsIn, setPatternEngine } from './patterns';

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  // If it cannot be fetched, the page leaves all patterns to the worker, as it does lookaheads.
  const linear = await import('./linear-patterns').catch(() => undefined);
  if (linear) setPatternEngine(linear.testWithRe2);
  // With this mark, React's `use` does not suspend for a promise that a preload has already settled.
  Object.assign(loading ?? {}, { status: 'fulfilled' });
}

/** Fetches the regex engine, once, if this schema has patterns. */
export function loadPatternEngine(document: unknown): Promise<void> | undefined {
  if (patternsIn(document).length === 0) return undefined;
  if (!hasPatternEngine()) loading ??= load();
  return loading;
}
