import { fits } from '../schema/default-of';
import type { MergedSchema } from '../schema/merged-schema';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const DIGITS = '0123456789';
const ALPHABETS = [
  [LOWER, UPPER, DIGITS],
  [LOWER, UPPER, DIGITS, '!#%*+-=?@^_'],
  [LOWER, DIGITS],
  ['abcdef', DIGITS],
  [UPPER, DIGITS],
  [LOWER],
  [DIGITS],
];
const LENGTHS = [24, 32, 64, 40, 16, 20, 12, 8, 6];
const MAX_LENGTH = 4096;

/** Has a character of every class, which is what most password rules ask for. */
function randomText(classes: string[], length: number): string {
  const alphabet = classes.join('');
  for (;;) {
    const numbers = crypto.getRandomValues(new Uint32Array(length));
    const characters = Array.from(numbers, (number) => alphabet.charAt(number % alphabet.length));
    const complete = classes.every((each) => characters.some((character) => each.includes(character)));
    if (complete || length < classes.length * 2) return characters.join('');
  }
}

/** A random secret that meets the field's length and, if one of the usual alphabets can, its pattern. */
export function generateSecret(schema: MergedSchema): string {
  const most = Math.min(MAX_LENGTH, schema.limit('maxLength') ?? MAX_LENGTH);
  const lengths = LENGTHS.map((length) =>
    Math.floor(Math.min(most, Math.max(length, schema.limit('minLength') ?? 0))),
  );
  const candidates = lengths.flatMap((length) => ALPHABETS.map((classes) => randomText(classes, length)));
  // The page cannot run lookaheads, which mostly demand a symbol; so where one lists symbols, that kind goes first.
  const wantsSymbol = schema.parts.some(({ checks }) =>
    /\(\?=.*(\\W|\[\^|[!@#%])/.test(checks.pattern ?? ''),
  );
  return (
    candidates.slice(wantsSymbol ? 1 : 0).find((candidate) => fits(schema, candidate)) ?? candidates[0] ?? ''
  );
}
