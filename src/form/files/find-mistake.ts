import { type Document, isScalar, type Scalar, visit, type YAMLError } from 'yaml';
import type { FileProblem } from '../model/problem';
import { UNDECODED } from './decode-text';

export interface Mistake {
  kind: FileProblem['kind'];
  offset: number;
}

const STANDARD_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp)$/;
const SPECIAL_START = /(:|^\s*-)\s+([!&*@%`,\]}]\S*|[|>]\S+)\s*(#.*)?$/;
const CURLY = /[“”„‘’‚«»]/;
/** Wrapped in curly quotes, or cut short after the opening one, as `“a #1”` and `[“a, b”]` are. */
const CURLY_QUOTED = /^[“”„‘’‚«»](.*[“”‘’«»"']|[^“”‘’«»]*)$/s;
const ODD_SPACE_AT_END = /^[\s\u200b\u2060]|[\s\u200b\u2060]$/;

const STARTS_AS_JSON = /^\s*(\{\s*["/]|\[[\s[{]*("|\/[/*]\s)|\/[/*][\s*])/;
const TEXT_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|\s#.*|(?:^|[\s,{[])(\/[/*])/g;

/** JSON has no comments, and the YAML parser would take one for part of the next key or value. */
function findJsonComment(text: string): Mistake | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  for (const { 0: token, 1: comment, index } of text.matchAll(TEXT_OR_COMMENT)) {
    if (comment) return { kind: 'json-comment', offset: index + token.length - comment.length };
  }
  return undefined;
}

/** Guesses the cause of a parser error. The parser's own message is not used, because it can quote a secret. */
function classifyError({ code, pos: [offset] }: YAMLError, text: string): Mistake {
  const line =
    text
      .slice(text.lastIndexOf('\n', offset - 1) + 1)
      .split('\n', 1)[0]
      ?.slice(0, 2000) ?? '';
  if (code === 'RESOURCE_EXHAUSTION') return { kind: 'too-deep', offset };
  if (code === 'TAB_AS_INDENT') return { kind: 'tabs', offset };
  if (line.includes(UNDECODED)) return { kind: 'encoding', offset };
  if (SPECIAL_START.test(line)) return { kind: 'needs-quotes', offset };
  if (/(^|:)[ ]*\u00a0/.test(line)) return { kind: 'odd-space', offset };
  return { kind: CURLY.test(line) ? 'curly-quotes' : 'syntax', offset };
}

function mistakeIn(
  { type, source = '' }: Scalar,
  isKey: boolean,
  holdsSchema: boolean,
): Mistake['kind'] | undefined {
  if (source.includes(UNDECODED)) return 'encoding';
  // A schema's descriptions are prose, where curly quotes are intended.
  if (type !== 'PLAIN' || (holdsSchema && !isKey)) return undefined;
  if (ODD_SPACE_AT_END.test(source)) return 'odd-space';
  return CURLY_QUOTED.test(source) ? 'curly-quotes' : undefined;
}

/** The anchors that some alias refers to. */
export function usedAnchors(document: Document): Set<string> {
  const names = new Set<string>();
  visit(document, { Alias: (_, alias) => void names.add(alias.source) });
  return names;
}

/** Finds valid YAML that was probably meant as text: `!Xk29` is a tag and `&Xk29` an anchor, both on an empty value. */
function findUnintendedSyntax(document: Document, text: string, holdsSchema: boolean): Mistake | undefined {
  const used = usedAnchors(document);
  let mistake: Mistake | undefined;
  visit(document, {
    Value(position, node) {
      const offset = node.range?.[0] ?? 0;
      const isUnusedEmptyAnchor =
        node.anchor && !used.has(node.anchor) && isScalar(node) && node.range?.[1] === offset;
      const kind = isScalar(node) ? mistakeIn(node, position === 'key', holdsSchema) : undefined;
      if (node.tag && !STANDARD_TAG.test(node.tag))
        mistake = { kind: 'needs-quotes', offset: text.lastIndexOf('!', offset) };
      else if (isUnusedEmptyAnchor) mistake = { kind: 'needs-quotes', offset: text.lastIndexOf('&', offset) };
      else if (kind) mistake = { kind, offset };
      return mistake ? visit.BREAK : undefined;
    },
  });
  return mistake;
}

/** The first mistake in these documents, which were parsed from `text`. */
export function findMistake(documents: Document[], text: string, holdsSchema: boolean): Mistake | undefined {
  const [error] = documents.flatMap(({ errors }) => errors);
  return (
    findJsonComment(text) ??
    (error && classifyError(error, text)) ??
    documents.map((document) => findUnintendedSyntax(document, text, holdsSchema)).find(Boolean)
  );
}
