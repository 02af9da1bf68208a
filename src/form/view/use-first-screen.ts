import { useDeferredValue } from 'react';

const FIRST_SCREEN = 25;

/** How many rows of a long list to draw: a screenful for the first paint, and all of them straight after. */
export function useFirstScreen(isLong: boolean): number {
  return useDeferredValue(Infinity, isLong ? FIRST_SCREEN : Infinity);
}
