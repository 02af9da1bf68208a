import { createStore, type Store } from '../../lib/store';

/** A store whose `set` takes only the keys that change. */
export interface MergingStore<State> extends Omit<Store<State>, 'set'> {
  set: (changes: Partial<State>) => void;
}

export function createMergingStore<State extends object>(initial: State): MergingStore<State> {
  const store = createStore(initial);
  return { ...store, set: (changes) => store.set({ ...store.get(), ...changes }) };
}
