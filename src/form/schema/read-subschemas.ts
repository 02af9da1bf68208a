import { isObject, type Json, type JsonObject, keysOf, own } from '../../lib/json';
import { readNames } from './read-checks';
import { readNumber } from './read-hints';
import { type Condition, createSchema, type Schema } from './schema';
import { OBJECT } from './type-set';

/** Gives the schema for what stands at a path below the one being read. */
type Link = (raw: Json | undefined, ...path: (string | number)[]) => Schema;

const isSchema = (raw: Json | undefined): boolean => isObject(raw) || typeof raw === 'boolean';

const LEAF_KEYWORDS = new Set([
  'type',
  'title',
  'description',
  'default',
  'enum',
  'const',
  'required',
  'format',
  'pattern',
  'minimum',
  'maximum',
  'minLength',
  'maxLength',
  'examples',
  'x-ui',
  '$id',
  '$ref',
]);

/** A shortcut: nearly all of a large schema is leaves that use only the commonest keywords. */
export const hasSubschemas = (raw: JsonObject): boolean =>
  !Object.keys(raw).every((key) => LEAF_KEYWORDS.has(key));

function readDependencies(raw: JsonObject, link: Link): Condition[] {
  return ['dependencies', 'dependentSchemas', 'dependentRequired'].flatMap((keyword) =>
    keysOf(raw[keyword]).map((name) => {
      const dependency = own(raw[keyword], name);
      return {
        when: createSchema({ types: OBJECT, checks: { required: [name] } }),
        met: Array.isArray(dependency)
          ? createSchema({ checks: { required: readNames(dependency) } })
          : link(dependency, keyword, name),
      };
    }),
  );
}

/** Fills in the keywords that hold other schemas, in the spelling of any dialect. */
export function readSubschemas(schema: Schema, raw: JsonObject, link: Link): void {
  const one = (keyword: string): Schema | undefined =>
    isSchema(raw[keyword]) ? link(raw[keyword], keyword) : undefined;
  const list = (keyword: string): Schema[] | undefined => {
    const members = raw[keyword];
    if (!Array.isArray(members) || members.length === 0) return undefined;
    return members.map((member, index) => link(member, keyword, index));
  };
  const map = (keyword: string): Map<string, Schema> | undefined => {
    const members = raw[keyword];
    if (!isObject(members)) return undefined;
    return new Map(Object.keys(members).map((name) => [name, link(members[name], keyword, name)]));
  };

  schema.all = list('allOf');
  for (const keyword of ['oneOf', 'anyOf']) {
    const branches = list(keyword);
    if (branches) schema.unions = [...(schema.unions ?? []), { exclusive: keyword === 'oneOf', branches }];
  }
  const when = one('if');
  const conditions = readDependencies(raw, link);
  if (when) conditions.unshift({ when, met: one('then'), unmet: one('else') });
  if (conditions.length > 0) schema.conditions = conditions;
  schema.not = one('not');

  schema.properties = map('properties');
  schema.patternProperties = map('patternProperties');
  schema.additionalProperties = one('additionalProperties');
  schema.unevaluatedProperties = one('unevaluatedProperties');
  schema.propertyNames = one('propertyNames');

  schema.prefixItems = list('prefixItems') ?? list('items');
  schema.items = one(Array.isArray(raw.items) ? 'additionalItems' : 'items');
  const contains = one('contains');
  if (contains) {
    schema.contains = {
      schema: contains,
      min: readNumber(raw.minContains) ?? 1,
      max: readNumber(raw.maxContains),
    };
  } else if (!schema.all && !schema.unions && !when && raw.$ref === undefined) {
    schema.items ??= one('unevaluatedItems');
  }
}
