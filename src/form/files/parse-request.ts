import { parseYaml } from './parse-yaml';
import type { ParseResult } from './parsed-values';

export interface ParseRequest {
  text: string;
  maxDepth?: number;
}

/** What the YAML worker does with each message. */
export function parseRequest({ text, maxDepth }: ParseRequest): ParseResult {
  return parseYaml(text, maxDepth);
}
