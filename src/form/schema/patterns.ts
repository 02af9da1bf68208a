import { attempt } from '../../lib/attempt';
import { isStructure } from '../../lib/json';
import { memoise } from '../../lib/memoise';

/** Syntax of Go, Java, Python and PCRE that JavaScript's lenient mode would accept with another meaning. */
const FOREIGN_SYNTAX = /\[:\^?[a-z]+:\]|\\[AzZQEhHRGKXpPae]|\\[xu]\{|\{,\d+\}/;

/** Compiles with the browser's engine. Returns `undefined` for a pattern in another dialect. */
export function nativePattern(pattern: string): RegExp | undefined {
  const strict = attempt(() => new RegExp(pattern, 'u'));
  if (strict) return strict;
  return FOREIGN_SYNTAX.test(pattern.replaceAll('\\\\', '')) ? undefined : attempt(() => new RegExp(pattern));
}

type PatternEngine = (pattern: string, text: string) => boolean | undefined;

let engine: PatternEngine | undefined;

export function setPatternEngine(linear: PatternEngine): void {
  engine = linear;
}

/**
 * Safe on the page's thread, because it never backtracks. Returns `undefined` for lookarounds, or without an engine.
 */
export const testInLinearTime: PatternEngine = (pattern, text) => engine?.(pattern, text);

const collectPatterns = memoise((document: object): string[] => {
  const patterns: string[] = [];
  // Iterative, because the document's depth has not been checked yet.
  const structures = [document];
  for (const structure of structures) {
    for (const key in structure) {
      const child: unknown = structure[key as keyof object];
      if (key === 'pattern' && typeof child === 'string') patterns.push(child);
      if (!isStructure(child)) continue;
      if (key === 'patternProperties') for (const pattern in child) patterns.push(pattern);
      structures.push(child);
    }
  }
  return patterns;
});

/** The patterns of a schema that is not yet normalised. */
export const patternsIn = (document: unknown): string[] =>
  isStructure(document) ? collectPatterns(document) : [];

/** A repeated group, as in `(a+)+`, is what lets the browser's own engine take exponential time. */
export const mayBacktrack = (pattern: string): boolean => /\)[*+{]/.test(pattern);
