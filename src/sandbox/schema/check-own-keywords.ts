import { type Schema, validate } from '@cfworker/json-schema';
import type { JsonObject } from './json';

const TYPES = new Set<unknown>(['string', 'number', 'integer', 'boolean', 'null', 'object', 'array']);
const FORMATS = new Set<unknown>(['date', 'date-time', 'email', 'hostname', 'ipv4', 'ipv6', 'uri', 'uuid']);
const LIMITS = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'],
];

/** What is wrong with a value by the keywords that need no other schema. Ill-typed keywords are ignored. */
export function checkOwnKeywords(node: JsonObject, value: unknown): string[] {
  if (value === null && node.nullable === true) return [];
  const limits = LIMITS.filter((name) => typeof node[name] === 'number').map((name) => [name, node[name]]);
  const schema: JsonObject = Object.fromEntries(limits);
  // Draft 4 and OpenAPI 3.0 spell an exclusive bound as a flag.
  if (node.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (node.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  const types = [node.type].flat();
  if (types.length > 0 && types.every((type) => TYPES.has(type))) schema.type = node.type;
  if (FORMATS.has(node.format)) schema.format = node.format;
  if (Array.isArray(node.enum)) schema.enum = node.enum;
  if ('const' in node) schema.const = node.const;
  if (node.uniqueItems === true) schema.uniqueItems = true;
  const { errors } = validate(value, schema as Schema, '2020-12', {}, false);
  return errors.map(({ keyword }) =>
    sentence(keyword, /^(enum|const)$/.test(keyword) ? '' : String(schema[keyword])),
  );
}

/** The library's own messages quote the value, which may be a secret. */
function sentence(keyword: string, rule: string): string {
  const sentences: Record<string, string> = {
    type: `Must be of type ${rule.replaceAll(',', ' or ')}.`,
    minimum: `Must be at least ${rule}.`,
    maximum: `Must be at most ${rule}.`,
    exclusiveMinimum: `Must be more than ${rule}.`,
    exclusiveMaximum: `Must be less than ${rule}.`,
    multipleOf: `Must be a multiple of ${rule}.`,
    minLength: `Must have at least ${rule} characters.`,
    maxLength: `Must have at most ${rule} characters.`,
    minItems: `Must have at least ${rule} entries.`,
    maxItems: `Must have at most ${rule} entries.`,
    minProperties: `Must have at least ${rule} entries.`,
    maxProperties: `Must have at most ${rule} entries.`,
    uniqueItems: 'Must not have the same entry twice.',
    format: `Must be a valid ${rule}.`,
  };
  return sentences[keyword] ?? 'Must be one of the allowed values.';
}
