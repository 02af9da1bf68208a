import { createContext, useContext, useSyncExternalStore } from 'react';
import type { FormStore } from './create-form-store';
import type { Answers, Display } from './form-state';

export const StoreContext = createContext<FormStore | undefined>(undefined);
export const SellerContext = createContext('');

export function useFormStore(): FormStore {
  const store = useContext(StoreContext);
  if (!store) throw new Error('Form components must be inside ConfigureFlow.');
  return store;
}

export function useAnswers(): Answers {
  const { answers } = useFormStore();
  return useSyncExternalStore(answers.subscribe, answers.get);
}

/** `select` must return the same value for the same state. */
export function useDisplay<Value>(select: (display: Display) => Value): Value {
  const { display } = useFormStore();
  return useSyncExternalStore(display.subscribe, () => select(display.get()));
}
