import { isObject } from '../lib/json';
import { decodeText } from './files/decode-text';
import { type ParseResult, parseYaml } from './files/parse-yaml';
import { readPrefillValues } from './files/read-values';
import {
  PARSE_OPTIONS,
  readSource,
  type Source,
  type SourceName,
  unquotedInSellerFile,
} from './lint/read-source';
import { createForm } from './model/create-form';

export { MAX_BYTES } from './schema/limits';
export type { SourceName };

/** Parses a seller's schema or pre-fills on this thread. A page uses `createSourceReader`. */
export function parseSource(name: SourceName, bytes: Uint8Array): Source {
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  return readSource(name, parseYaml({ ...decoded, ...PARSE_OPTIONS[name] }), decoded.text);
}

/** Parses a whole offer. Its `input_schema` decides the types of its `field_values`, as in `lint`. */
export function parseOffer(bytes: Uint8Array, format: 'json' | 'yaml', maxDepth: number): ParseResult {
  const decoded = decodeText(bytes, Number.POSITIVE_INFINITY);
  if ('problem' in decoded) return decoded;
  const parsed = parseYaml({
    ...decoded,
    maxDepth,
    holdsSchema: true,
    strictJson: format === 'json',
    withLines: true,
  });
  if ('problem' in parsed || !isObject(parsed.value) || !isObject(parsed.value.field_values)) return parsed;
  const prefills = { value: parsed.value.field_values, unquoted: unquotedInSellerFile(parsed, decoded.text) };
  const { possibleSchemas } = createForm({ schema: parsed.value.input_schema });
  const field_values = readPrefillValues(prefills, possibleSchemas, '/field_values');
  return { ...parsed, value: { ...parsed.value, field_values } };
}
