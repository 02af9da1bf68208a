import { type Document, isMap, isScalar, LineCounter, type Node, parseAllDocuments } from 'yaml';
import type { Json } from '../../lib/json';
import type { FileProblem } from '../model/problem';
import { findExcess, MAX_DEPTH } from '../schema/limits';
import { UNDECODED } from './decode-text';
import { findMistake, usedAnchors } from './find-mistake';
import { Refusal, yamlToJson } from './yaml-to-json';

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

/** The YAML parser takes seconds for megabytes. JSON of that size was written by a program, so `JSON.parse` will do. */
const LARGE_JSON = 500_000;

function parseLargeJson(text: string, maxDepth: number): ParseResult | undefined {
  if (text.length <= LARGE_JSON || text.includes(UNDECODED)) return undefined;
  try {
    const value: Json = JSON.parse(text);
    const excess = findExcess(value, maxDepth);
    return excess ? { problem: { kind: excess } } : { value, unquoted: new Map() };
  } catch {
    return undefined;
  }
}

/** Text copied from a chat or a README can come in a Markdown code fence. The lines keep their numbers. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  if (!/^\s*```[\w ]*\n/.test(trimmed) || !trimmed.endsWith('\n```')) return text;
  return trimmed.slice(0, -3).replace(/```.*/, '');
}

const isBlank = ({ contents }: Document): boolean =>
  !contents || (isScalar(contents) && contents.source === '' && contents.value === null);

/** In `key: &Xk 29` and `key: #Xk29`, the start of the text is read as an anchor or a comment. */
function mayHaveLostStart(node: unknown, used: Set<string>): boolean {
  if (!isScalar(node) || node.type !== 'PLAIN') return false;
  return node.anchor ? !used.has(node.anchor) : node.source === '' && /^\S/.test(node.comment ?? '');
}

function readDocuments(
  documents: Document[],
  request: ParseRequest,
  lineAt: (offset: number) => number,
): ParseResult {
  const startOf = (node: Node | Document | null): number => lineAt(node?.range?.[0] ?? 0);
  const [, second] = documents;
  if (second && request.holdsSchema) return { problem: { kind: 'several-documents', line: startOf(second) } };
  const stray = second && documents.find(({ contents }) => !isMap(contents));
  if (stray) return { problem: { kind: 'not-a-mapping', line: startOf(stray.contents) } };

  const used = new Set(documents.flatMap((document) => [...usedAnchors(document)]));
  const lines = request.withLines ? new Map<string, number>() : undefined;
  const lostStarts = new Map<string, number>();
  const root = documents[0]?.contents ?? null;
  if (mayHaveLostStart(root, used)) lostStarts.set('', startOf(root));
  else if (!root && /^#\S.*$/.test(request.text.trim()))
    lostStarts.set('', lineAt(request.text.indexOf('#')));
  const parsed = yamlToJson(documents, request.maxDepth ?? MAX_DEPTH, (pointer, start, value) => {
    lines?.set(pointer, startOf(start));
    if (mayHaveLostStart(value, used)) lostStarts.set(pointer, startOf(start));
  });
  return { ...parsed, lines, lostStarts };
}

/** Parses YAML or JSON within the depth and alias limits. Run it off the page's thread. */
export function parseYaml(request: ParseRequest): ParseResult {
  const { maxDepth = MAX_DEPTH, holdsSchema = false, strictJson, withLines } = request;
  const text = withoutFence(request.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n'));
  const json = withLines ? undefined : parseLargeJson(text, maxDepth);
  if (json) return json;
  const lineCounter = new LineCounter();
  const end = text.trimEnd().length;
  const lineAt = (offset: number): number => lineCounter.linePos(Math.min(offset, end)).line;
  try {
    const documents = parseAllDocuments(text, {
      lineCounter,
      prettyErrors: false,
      uniqueKeys: false,
      schema: strictJson ? 'json' : 'core',
      merge: false,
      logLevel: 'silent',
    });
    const mistake = findMistake(documents, text, holdsSchema);
    if (mistake) return { problem: { kind: mistake.kind, line: lineAt(mistake.offset) } };
    return readDocuments(
      documents.filter((document) => !isBlank(document)),
      request,
      lineAt,
    );
  } catch (error) {
    if (error instanceof Refusal) return { problem: { kind: error.kind, line: lineAt(error.offset) } };
    // The parser recurses, so nesting beyond any use overflows the stack.
    return { problem: { kind: 'too-deep' } };
  }
}
