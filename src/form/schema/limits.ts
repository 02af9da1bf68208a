import { isStructure } from '../../lib/json';

export const MAX_MEGABYTES = 8;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
export const MAX_DEPTH = 64;
/** A browser lays out all of a box's text on each keystroke. */
export const MAX_TEXT_LENGTH = 250_000;

export type Excess = 'too-large' | 'too-deep';

/** Measures a value as compact JSON, without recursion, and returns the first limit that it exceeds. */
export function findExcess(value: unknown, maxDepth: number = MAX_DEPTH): Excess | undefined {
  let size = 0;
  let level: unknown[] = [value];
  for (let depth = 0; level.length > 0; depth++) {
    const next: unknown[] = [];
    for (const item of level) {
      if (!isStructure(item)) size += String(item).length + (typeof item === 'string' ? 3 : 1);
      else if (depth >= maxDepth) return 'too-deep';
      else if (Array.isArray(item)) {
        size += 2;
        for (const entry of item) next.push(entry);
      } else {
        size += 2;
        for (const key of Object.keys(item)) {
          size += key.length + 3;
          next.push(item[key]);
        }
      }
      if (size + next.length > MAX_BYTES) return 'too-large';
    }
    level = next;
  }
  return undefined;
}

/** A text area lays out each line, however short. */
export const MAX_TEXT_LINES = 10_000;
