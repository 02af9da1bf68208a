import { isObject, type Json } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { Field } from '../model/field';
import type { FileProblem } from '../model/problem';
import { type Position, positionAt } from '../secrets/detect';
import type { YamlReader } from './create-yaml-reader';
import { bytesOf, decodeText, decodeWindows1252 } from './decode-text';
import { readFileComments } from './file-comments';
import type { ParsedValues, ParseResult } from './parse-yaml';
import { readValues } from './read-values';
import type { ValuesDocument } from './values-document';

export interface ImportedFile extends ValuesDocument, Pick<ParsedValues, 'lines' | 'emptyKeys'> {
  /** The file was decoded as Windows-1252, so the customer should check its accents. */
  guessedEncoding: boolean;
}

type ParsedFile = ParseResult & { text?: string; guessedEncoding?: true };

async function parseFile(file: Blob, reader: YamlReader): Promise<ParsedFile> {
  const bytes = await bytesOf(file);
  if (!bytes) return { problem: { kind: 'unavailable' } };
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  const parsed = await reader.read(decoded.text);
  const windows1252Text =
    'problem' in parsed && parsed.problem.kind === 'encoding' && decodeWindows1252(bytes);
  if (!windows1252Text) return { ...parsed, text: decoded.text };
  return { ...(await reader.read(windows1252Text)), text: windows1252Text, guessedEncoding: true };
}

/** An unused anchor or a comment is ordinary YAML, except at a secret: a password may start with & or #. */
function readWithoutTruncatedSecrets(
  parsed: ParseResult,
  position: Position,
  current: Json | undefined,
): { value?: Json; problem?: FileProblem } {
  if ('problem' in parsed) return { problem: parsed.problem };
  for (const [pointer, line] of parsed.truncatedValues ?? []) {
    if (positionAt(position, parsed.value, parsePointer(pointer)).secret)
      return { problem: { kind: 'needs-quotes', line } };
  }
  return { value: readValues(parsed, position.possibleSchemas, current) };
}

/** The values in a customer's file or text, read for the form whose root field is `root`. */
export async function readImport(
  source: string | Blob,
  reader: YamlReader,
  root: Field,
  withLines = false,
): Promise<ImportedFile | { problem: FileProblem }> {
  const parsed: ParsedFile =
    typeof source === 'string'
      ? { ...(await reader.read(source, { withLines })), text: source }
      : await parseFile(source, reader);
  if ('problem' in parsed) return { problem: parsed.problem };
  const { value, problem } = readWithoutTruncatedSecrets(parsed, root, root.value);
  if (problem) return { problem };
  const values = value ?? {};
  if (!isObject(values)) return { problem: { kind: 'not-a-mapping' } };
  const { text = '', guessedEncoding = false, lines, emptyKeys } = parsed;
  return { values, comments: readFileComments(text), guessedEncoding, lines, emptyKeys };
}

/** The value in a YAML box, by the same rules as an import. */
export function readBox(parsed: ParseResult, field: Field): { value?: Json; problem?: FileProblem } {
  const read = readWithoutTruncatedSecrets(parsed, field, field.initialValue);
  const isNotAMapping = field.role === 'whole-form' && read.value !== undefined && !isObject(read.value);
  return isNotAMapping ? { problem: { kind: 'not-a-mapping' } } : read;
}
