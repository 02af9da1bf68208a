import { type Document, isMap, isNode, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';
import { decodeText } from '../../lib/decode-text';
import { isObject } from '../../lib/json';
import { type OfferTerms, OfferTermsSchema } from '../platform/offer-terms';
import { parseInput } from '../platform/parse-input';
import { Refusal } from '../platform/refusal';
import { entriesOf } from '../schema/json';
import { keepTextAsWritten } from './keep-text-as-written';

type FileProblem = { line: number; message: string };
export type OfferFile = { terms: OfferTerms; hashLine: number } | { problems: FileProblem[] };

const ALIAS_PROBLEM = 'An alias (*name) has no anchor, contains itself or multiplies too often.';

/** JSON goes through the YAML parser too, held to JSON's values, because that knows the line of each key. */
export function parseOfferFile(bytes: Buffer, format: 'json' | 'yaml'): OfferFile {
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  const bad = (offset: number, message: string): OfferFile => ({
    problems: [{ line: lineAt(offset), message }],
  });

  const schema = format === 'json' ? 'json' : 'core';
  const document = parseDocument(text, {
    lineCounter,
    schema,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
  const garbled = text.search(/[\uFFFD\0]/);
  if (garbled >= 0) return bad(garbled, 'This is not UTF-8. Save the file as UTF-8.');
  if (!document.contents) return bad(0, 'The file is empty. It needs at least product_name.');
  const [error] = document.errors;
  if (error) return bad(error.pos[0], syntaxMessage(error, format));
  try {
    if (format === 'yaml') keepTextAsWritten(document, dataOf(document));
    return {
      terms: parseInput(OfferTermsSchema, dataOf(document)),
      hashLine: lineAt(offsetOf(document, ['short_hash'])),
    };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) return bad(suspectAlias(document), ALIAS_PROBLEM);
    const problems = thrown.reasons.map(({ message, path = [] }) => ({
      line: lineAt(offsetOf(document, path)),
      message,
    }));
    return { problems };
  }
}

function dataOf(document: Document): unknown {
  // The round trip refuses an alias that contains itself.
  const data: unknown = JSON.parse(JSON.stringify(document.toJS()));
  if (!isObject(data)) return data;
  // A key with nothing after it is as good as absent, except where null has a meaning.
  return Object.fromEntries(entriesOf(data).filter(([key, value]) => value !== null || key === 'max_uses'));
}

function syntaxMessage({ code, message }: YAMLError, format: string): string {
  if (code === 'MULTIPLE_DOCS') return 'A file holds one offer. Move this one to its own file.';
  if (code === 'DUPLICATE_KEY') return 'This key is given twice. Keep one.';
  if (code === 'MULTILINE_IMPLICIT_KEY') {
    return 'This line is not a key and its value. Look for stray text, or a colon with no plain space after it.';
  }
  // The parser's message for this quotes the text, which may be a secret.
  if (code === 'TAG_RESOLVE_FAILED' && format === 'json')
    return 'This is not JSON: text takes straight double quotes, and there are no comments.';
  return `This is not valid ${format.toUpperCase()}: ${message}.`;
}

/** Where the first alias that has no target or lies inside it starts; failing that, the first alias. */
function suspectAlias(document: Document): number {
  let offset: number | undefined;
  visit(document, {
    Alias(_, alias, ancestors) {
      const target = alias.resolve(document);
      const isBroken = !target || ancestors.includes(target);
      if (isBroken || offset === undefined) offset = alias.range?.[0];
      return isBroken ? visit.BREAK : undefined;
    },
  });
  return offset ?? 0;
}

/** Where the deepest key of the path that is really in the file starts. */
function offsetOf(document: Document, path: string[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const key = isMap(parent)
    ? parent.items.find((pair) => String(pair.key) === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(key) ? key.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
