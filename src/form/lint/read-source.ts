import { isExact } from '../../lib/is-exact';
import { isObject, own } from '../../lib/json';
import type { ParsedValues, ParseRequest, ParseResult } from '../files/parse-yaml';
import type { FileProblem } from '../model/problem';
import { MAX_DEPTH } from '../schema/limits';

export type SourceName = 'schema' | 'prefills';
export type SourceProblem = FileProblem | { kind: 'not-a-schema' } | { kind: 'no-input' };
export type Source = ParsedValues | { problem: SourceProblem };

/** A level of fields takes two levels of a schema's file, and a default nests below that. */
export const PARSE_OPTIONS: Record<SourceName, Omit<ParseRequest, 'text'>> = {
  schema: { maxDepth: MAX_DEPTH * 3, holdsSchema: true },
  prefills: {},
};

function readSchema({ value }: ParsedValues): Source {
  if (value === undefined) return { problem: { kind: 'empty' } };
  if (!isObject(value)) return { problem: { kind: 'not-a-schema' } };
  const { components = null, openapi } = value;
  const schemas = own(components, 'schemas');
  const isSchemaItself = ['type', 'properties', '$ref', 'allOf', 'oneOf', 'anyOf'].some(
    (key) => key in value,
  );
  if (isSchemaItself || (openapi === undefined && schemas === undefined))
    return { value, unquoted: new Map() };
  if (own(schemas, 'Input') === undefined) return { problem: { kind: 'no-input' } };
  // A `$ref` to it keeps its own references working, and makes the findings' paths match the file.
  return { value: { $ref: '#/components/schemas/Input', components }, unquoted: new Map() };
}

/** JSON is explicit about types, so a number in a text field is not converted: it is a mistake to report. */
export function unquotedInSellerFile({ unquoted }: ParsedValues, text: string): ParsedValues['unquoted'] {
  if (!/^\s*\{\s*"/.test(text)) return unquoted;
  return new Map(
    [...unquoted].filter(
      ([, spelling]) => !/^(true|false)$/.test(spelling) && !isExact(spelling, Number(spelling)),
    ),
  );
}

/** Interprets what was parsed from `text` as a schema or as pre-fills. */
export function readSource(name: SourceName, parsed: ParseResult, text: string): Source {
  if ('problem' in parsed) return parsed;
  if (name === 'schema') return readSchema(parsed);
  const value = parsed.value ?? {};
  if (!isObject(value)) return { problem: { kind: 'not-a-mapping' } };
  return { value, unquoted: unquotedInSellerFile(parsed, text) };
}
