// Every dynamic import in the page goes through `createChunk`.
import { use } from 'react';
import { memoise } from './memoise';
import { reloadOrThrow } from './reload';

/**
 * What `load` does when the import fails. `reload` is for code that the page cannot do without. It loses the secrets
 * typed into a form, so use a `fallback` wherever there is one.
 */
type FailurePolicy<Module> = 'reload' | { fallback: Module };

export interface Chunk<Module> {
  /** Imports the module, and applies the failure policy. */
  load: () => Promise<Module>;
  /** Imports the module ahead of time. A failure is ignored, and `load` tries again. */
  preload: () => Promise<Module | undefined>;
}

export function createChunk<Module>(
  importModule: () => Promise<Module>,
  onFailure: FailurePolicy<Module>,
): Chunk<Module> {
  const recover: (error: unknown) => Module | Promise<never> =
    onFailure === 'reload' ? reloadOrThrow : () => onFailure.fallback;
  let loaded: Promise<Module> | undefined;

  function cache(value: Module): Promise<Module> {
    // React's `use` reads these two properties, and so does not suspend for a module that is already loaded.
    loaded ??= Object.assign(Promise.resolve(value), { status: 'fulfilled', value });
    return loaded;
  }

  return {
    load: () => loaded ?? importModule().then(cache, recover),
    preload: () => loaded ?? importModule().then(cache, () => undefined),
  };
}

// `use` needs the same promise on every render.
const loadOnce = memoise((chunk: Chunk<unknown>) => chunk.load());

/** The chunk's module. Suspends until it is loaded, and like React's `use` may be called conditionally. */
export function readChunk<Module>(chunk: Chunk<Module>): Module {
  return use(loadOnce(chunk) as Promise<Module>);
}
