import { distance } from 'fastest-levenshtein';

const MAX_LENGTH = 100;

const lettersOf = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, '');

/** The known key that differs from `key` only by case, separators and up to two typos. */
export function closestKey(key: string, known: readonly string[]): string | undefined {
  if (key.length > MAX_LENGTH) return undefined;
  const letters = lettersOf(key);
  const sorted = (text: string): string => [...text].sort().join('');
  const [nearest] = known
    .map((name) => ({ name, edits: distance(letters, lettersOf(name)) }))
    // Two letters swapped count as two edits, which a short key is otherwise not allowed.
    .filter(
      ({ name, edits }) =>
        edits <= 2 && (edits <= letters.length / 3 || sorted(letters) === sorted(lettersOf(name))),
    )
    .sort((a, b) => a.edits - b.edits);
  return nearest?.name;
}
