import { useEffect, useState } from 'react';

const FIRST_SCREEN = 25;

/** How many rows of a long list to draw: a screenful for the first paint, and all of them straight after. */
export function useFirstScreen(isLong: boolean): number {
  const [rows, setRows] = useState(isLong ? FIRST_SCREEN : Infinity);
  // Not a deferred value: typing would keep interrupting that render, and the rest would never come.
  useEffect(() => {
    if (rows === Infinity) return;
    const timer = setTimeout(setRows, 50, Infinity);
    return () => clearTimeout(timer);
  }, [rows]);
  return rows;
}
