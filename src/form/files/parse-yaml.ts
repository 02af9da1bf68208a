import { isScalar, LineCounter, parseAllDocuments } from 'yaml';
import type { Json } from '../../lib/json';
import type { FileProblem } from '../model/problem';
import { findExcess, MAX_DEPTH } from '../schema/limits';
import type { ParseRequest, ParseResult } from './parsed-values';
import { Refusal, yamlToJson } from './yaml-to-json';

/** The YAML parser takes seconds for megabytes; JSON of that size was written by a program and needs no care. */
const LARGE_JSON = 500_000;

function parseLargeJson(text: string, maxDepth: number): ParseResult | undefined {
  try {
    const value: Json = JSON.parse(text);
    const excess = findExcess(value, maxDepth);
    return excess ? { problem: { kind: excess } } : { value, unquoted: new Map() };
  } catch {
    return undefined;
  }
}

const STARTS_AS_JSON = /^\s*(\{\s*["/]|\[[\s[{]*("|\/[/*]\s)|\/[/*][\s*])/;
const TEXT_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|\s#.*|(?<=^|[\s,{[])\/[/*]/g;

/** JSON has no comments, and the YAML parser would quietly take one for part of the next key or value. */
function lineOfComment(text: string): number | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  for (const { 0: token, index } of text.matchAll(TEXT_OR_COMMENT)) {
    if (token.startsWith('/')) return text.slice(0, index).split('\n').length;
  }
  return undefined;
}

/** Parses YAML or JSON within the depth and alias limits. Run it off the page's thread. */
export function parseYaml(request: ParseRequest): ParseResult {
  const { maxDepth = MAX_DEPTH, strictJson, withLines } = request;
  const text = request.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const json = text.length > LARGE_JSON && !withLines ? parseLargeJson(text, maxDepth) : undefined;
  if (json) return json;
  const line = lineOfComment(text);
  if (line !== undefined) return { problem: { kind: 'syntax', line } };
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number =>
    lineCounter.linePos(Math.min(offset, text.trimEnd().length)).line;
  const refuse = (kind: FileProblem['kind'], offset?: number): ParseResult => ({
    problem: { kind, line: offset === undefined ? undefined : lineAt(offset) },
  });
  try {
    const all = parseAllDocuments(text, {
      lineCounter,
      prettyErrors: false,
      uniqueKeys: false,
      schema: strictJson ? 'json' : 'core',
      merge: false,
      logLevel: 'silent',
    });
    const error = all.flatMap((document) => document.errors)[0];
    if (error?.code === 'RESOURCE_EXHAUSTION') return refuse('too-deep', error.pos[0]);
    if (error) return refuse(error.code === 'TAB_AS_INDENT' ? 'tabs' : 'syntax', error.pos[0]);
    const [first, second] = all.filter(
      ({ contents }) =>
        contents && !(isScalar(contents) && contents.source === '' && contents.value === null),
    );
    if (second) return refuse('several-documents', second.range[0]);
    if (!first) return { value: undefined, unquoted: new Map() };
    const lines = withLines ? new Map<string, number>() : undefined;
    return {
      ...yamlToJson(first.contents, maxDepth, (pointer, { range }) =>
        lines?.set(pointer, lineAt(range?.[0] ?? 0)),
      ),
      lines,
    };
  } catch (error) {
    return error instanceof Refusal ? refuse(error.kind, error.offset) : refuse('too-deep');
  }
}
