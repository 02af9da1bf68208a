import { isObject, type JsonObject } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { FileProblem } from '../model/problem';
import type { PossibleSchemas } from '../schema/possible-schemas';
import type { YamlReader } from './create-yaml-reader';
import { bytesOf, decodeText, decodeWindows1252 } from './decode-text';
import type { ParseResult } from './parsed-values';
import { readValues } from './read-values';

export interface ImportedFile {
  values: JsonObject;
  /** Its accents were read as Windows-1252, which the customer should check. */
  guessedEncoding: boolean;
}

async function parseFile(file: Blob, reader: YamlReader): Promise<ParseResult & { guessedEncoding?: true }> {
  const bytes = await bytesOf(file);
  if (!bytes) return { problem: { kind: 'unavailable' } };
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  const parsed = await reader.read(decoded.text);
  const western = 'problem' in parsed && parsed.problem.kind === 'encoding' && decodeWindows1252(bytes);
  return western ? { ...(await reader.read(western)), guessedEncoding: true } : parsed;
}

function isSecretAt(schemas: PossibleSchemas, [key, ...rest]: string[]): boolean {
  if (schemas.secret || key === undefined) return schemas.secret;
  return (
    isSecretAt(schemas.key(key), rest) || (/^\d+$/.test(key) && isSecretAt(schemas.item(Number(key)), rest))
  );
}

/** The values in a customer's file or pasted text. */
export async function readImport(
  source: string | Blob,
  reader: YamlReader,
  schemas: PossibleSchemas,
): Promise<ImportedFile | { problem: FileProblem }> {
  const parsed = await (typeof source === 'string' ? reader.read(source) : parseFile(source, reader));
  if ('problem' in parsed) return { problem: parsed.problem };
  // Elsewhere an idle anchor or a comment is ordinary YAML, but a password may well start with & or #.
  const [, line] = [...(parsed.doubtful ?? [])].find(([at]) => isSecretAt(schemas, parsePointer(at))) ?? [];
  if (line !== undefined) return { problem: { kind: 'needs-quotes', line } };
  const values = readValues(parsed, schemas) ?? {};
  if (!isObject(values)) return { problem: { kind: 'not-a-mapping' } };
  if (Object.keys(values).length === 0) return { problem: { kind: 'empty' } };
  return { values, guessedEncoding: 'guessedEncoding' in parsed };
}
