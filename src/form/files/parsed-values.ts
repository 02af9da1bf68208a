import type { Json } from '../../lib/json';
import type { FileProblem } from '../model/problem';

export interface ParsedValues {
  /** As YAML 1.2 reads it. Nothing for a text with only comments or blank lines. */
  value: Json | undefined;
  /** By pointer, how each unquoted number, boolean and yes-or-no word was written: `1.10`, `True`, `no`. */
  unquoted: Map<string, string>;
  /** By pointer, the line of each key and list item, if they were asked for. */
  lines?: Map<string, number>;
  /** By pointer, the line of each value whose start may have been read as an anchor or a comment. */
  lostStarts?: Map<string, number>;
}

export interface ParseRequest {
  text: string;
  maxDepth?: number;
  /** Refuse a second document, which values would merge, and allow curly quotes. */
  holdsSchema?: boolean;
  /** Refuse text without quotes. */
  strictJson?: boolean;
  withLines?: boolean;
}

export type ParseResult = ParsedValues | { problem: FileProblem };
