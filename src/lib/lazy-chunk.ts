import { type ComponentType, type LazyExoticComponent, lazy, useEffect, useSyncExternalStore } from 'react';
import { loadChunk } from './load-chunk';
import { createStore, type Store } from './store';

/** A component whose script is fetched when it is first shown. */
export function lazyChunk<Props>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await loadChunk(load) }));
}

interface Chunk<Module> {
  /** A failure is ignored here, and handled when the chunk is needed. */
  preload: () => Promise<Module | undefined>;
  load: () => Promise<Module>;
  state: Store<{ module?: Module; error?: unknown }>;
}

/**
 * For a script that the customer is waiting for. A lazy component suspends even if its script is already there,
 * and React then holds it back until the fallback has been shown for 300 ms.
 */
export function createChunk<Module>(importModule: () => Promise<Module>): Chunk<Module> {
  const state: Chunk<Module>['state'] = createStore({});

  async function importAndKeep(): Promise<Module> {
    const module = await importModule();
    if (!state.get().module) state.set({ module });
    return module;
  }

  return {
    state,
    preload: () => importAndKeep().catch(() => undefined),
    load: async () => state.get().module ?? loadChunk(importAndKeep),
  };
}

/** Undefined while it loads. */
export function useChunk<Module>({ state, load }: Chunk<Module>): Module | undefined {
  const { module, error } = useSyncExternalStore(state.subscribe, state.get);
  useEffect(() => void load().catch((cause: unknown) => state.set({ error: cause })), [state, load]);
  if (error) throw error;
  return module;
}
