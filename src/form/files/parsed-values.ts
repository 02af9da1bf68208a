import type { Json } from '../../lib/json';
import type { FileProblem } from '../model/problem';

export interface ParsedValues {
  /** Nothing for a text with only comments or blank lines. */
  value: Json | undefined;
  /** By pointer, how each unquoted number, boolean and yes-or-no word was written: `1.10`, `True`, `no`. */
  written: Map<string, string>;
}

export type ParseResult = ParsedValues | { problem: FileProblem };
