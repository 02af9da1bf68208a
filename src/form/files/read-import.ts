import { isObject, type Json, type JsonObject } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { Field } from '../model/field';
import type { FileProblem } from '../model/problem';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { isSecretAt } from '../secrets/detect';
import type { YamlReader } from './create-yaml-reader';
import { bytesOf, decodeText, decodeWindows1252 } from './decode-text';
import type { ParseResult } from './parse-yaml';
import { readValues } from './read-values';

export interface ImportedFile {
  values: JsonObject;
  /** The file was decoded as Windows-1252, so the customer should check its accents. */
  guessedEncoding: boolean;
}

async function parseFile(file: Blob, reader: YamlReader): Promise<ParseResult & { guessedEncoding?: true }> {
  const bytes = await bytesOf(file);
  if (!bytes) return { problem: { kind: 'unavailable' } };
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  const parsed = await reader.read(decoded.text);
  const windows1252Text =
    'problem' in parsed && parsed.problem.kind === 'encoding' && decodeWindows1252(bytes);
  return windows1252Text ? { ...(await reader.read(windows1252Text)), guessedEncoding: true } : parsed;
}

/** An unused anchor or a comment is ordinary YAML, except at a secret: a password may start with & or #. */
function readWithoutTruncatedSecrets(
  parsed: ParseResult,
  schemas: PossibleSchemas,
  isAllSecret = false,
): { value?: Json; problem?: FileProblem } {
  if ('problem' in parsed) return { problem: parsed.problem };
  for (const [pointer, line] of parsed.truncatedValues ?? []) {
    if (isAllSecret || isSecretAt(parsed.value, schemas, parsePointer(pointer)))
      return { problem: { kind: 'needs-quotes', line } };
  }
  return { value: readValues(parsed, schemas) };
}

/** The values in a customer's file or pasted text. */
export async function readImport(
  source: string | Blob,
  reader: YamlReader,
  schemas: PossibleSchemas,
): Promise<ImportedFile | { problem: FileProblem }> {
  const parsed = await (typeof source === 'string' ? reader.read(source) : parseFile(source, reader));
  const { value, problem } = readWithoutTruncatedSecrets(parsed, schemas);
  if (problem) return { problem };
  const values = value ?? {};
  if (!isObject(values)) return { problem: { kind: 'not-a-mapping' } };
  if (Object.keys(values).length === 0) return { problem: { kind: 'empty' } };
  return { values, guessedEncoding: 'guessedEncoding' in parsed };
}

/** The value in a YAML box, by the same rules as an import. */
export function readBox(parsed: ParseResult, field: Field): { value?: Json; problem?: FileProblem } {
  const read = readWithoutTruncatedSecrets(parsed, field.possibleSchemas, field.secret);
  const isNotAMapping = field.role === 'whole-form' && read.value !== undefined && !isObject(read.value);
  return isNotAMapping ? { problem: { kind: 'not-a-mapping' } } : read;
}
