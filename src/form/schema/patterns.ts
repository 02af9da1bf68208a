import { RE2JS } from 're2js';
import { cached } from '../../lib/memoise';

/** Syntax of Go, Java, Python and PCRE that JavaScript's lenient mode would accept with another meaning. */
const MISREAD = /\[:\^?[a-z]+:\]|\\[AzZQEhHRGKXpPae]|\\[xu]\{|\{,\d+\}/;
const MAX_PATTERN_LENGTH = 2000;
const MAX_WORK = 2_000_000;

function compile(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** The pattern as the browser runs it, or nothing if it is written in another dialect. */
export function nativePattern(pattern: string): RegExp | undefined {
  const strict = compile(pattern, 'u');
  if (strict) return strict;
  return MISREAD.test(pattern.replaceAll('\\\\', '')) ? undefined : compile(pattern, '');
}

const linearPatterns = new Map<string, RE2JS | undefined>();

function compileLinear(pattern: string): RE2JS | undefined {
  try {
    return pattern.length > MAX_PATTERN_LENGTH ? undefined : RE2JS.compile(RE2JS.translateRegExp(pattern));
  } catch {
    return undefined;
  }
}

/** Tests without backtracking, so it is safe on the page's thread. No verdict for lookarounds and the like. */
export function testInLinearTime(pattern: string, text: string): boolean | undefined {
  const compiled = cached(linearPatterns, pattern, () => compileLinear(pattern));
  if (!compiled || compiled.programSize() * text.length > MAX_WORK) return undefined;
  return compiled.test(text);
}
