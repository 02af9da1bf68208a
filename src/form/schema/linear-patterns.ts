import { RE2JS } from 're2js';
import { attempt } from '../../lib/attempt';
import { cached } from '../../lib/memoise';

const MAX_PATTERN_LENGTH = 2000;
const MAX_WORK = 2_000_000;

const compiledPatterns = new Map<string, RE2JS | undefined>();

function compile(pattern: string): RE2JS | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH) return undefined;
  return attempt(() => RE2JS.compile(RE2JS.translateRegExp(pattern)));
}

/** The engine for `setPatternEngine`. It is 45 kB gzipped, so the page loads this file lazily. */
export function testWithRe2(pattern: string, text: string): boolean | undefined {
  const compiled = cached(compiledPatterns, pattern, compile);
  if (!compiled || compiled.programSize() * text.length > MAX_WORK) return undefined;
  return compiled.test(text);
}
