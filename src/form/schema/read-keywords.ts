import { isObject, type Json, type JsonObject, keysOf, own } from '../../lib/json';
import { type Hints, readNumber, readText } from './read-hints';
import { BOUNDS, type Checks, COUNTS, type Condition, createSchema, LIMITS, type Schema } from './schema';
import { ANY, NULL, OBJECT, TYPE_BY_NAME, type TypeSet } from './type-set';

export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'] as const;
const TEXT_KEYWORDS = [
  'title',
  'description',
  'errorMessage',
  'contentEncoding',
  'contentMediaType',
] as const;
const FLAG_KEYWORDS = ['deprecated', 'readOnly', 'form'] as const;

function readNames(raw: Json | undefined): string[] {
  return Array.isArray(raw) ? [...new Set(raw.filter((name) => typeof name === 'string'))] : [];
}

export function readTypes(raw: JsonObject): TypeSet {
  const names = Array.isArray(raw.type) ? raw.type : [raw.type];
  const listed = raw['x-kubernetes-int-or-string'] === true ? ['integer', 'string'] : names;
  const types = listed.reduce<TypeSet>((set, name) => set | (TYPE_BY_NAME.get(name) ?? 0), 0);
  return (types || ANY) | (raw.nullable === true ? NULL : 0);
}

export function readLiterals(raw: JsonObject): Json[] | undefined {
  const literals = raw.const !== undefined ? [raw.const] : raw.enum;
  if (!Array.isArray(literals)) return undefined;
  return raw.nullable === true && !literals.includes(null) ? [...literals, null] : literals;
}

export function readAnnotations(schema: Schema, raw: JsonObject): void {
  for (const keyword of TEXT_KEYWORDS)
    if (raw[keyword] !== undefined) schema[keyword] = readText(raw[keyword]);
  for (const keyword of FLAG_KEYWORDS) if (raw[keyword] === true) schema[keyword] = true;
  if (Array.isArray(raw.examples) && raw.examples.length > 0) schema.examples = raw.examples;
  if (Array.isArray(raw.enumNames) && raw.const === undefined) schema.enumNames = raw.enumNames.map(readText);
}

/** Ill-typed keywords are dropped, and `x-ui` bounds become real ones. */
export function readChecks(raw: JsonObject, hints: Hints | undefined): Checks {
  const checks: Checks = {};
  for (const keyword of BOUNDS) {
    const bound = readNumber(raw[keyword]);
    if (bound !== undefined) checks[keyword] = bound;
  }
  for (const keyword of COUNTS) {
    const count = readNumber(raw[keyword]);
    if (count !== undefined && count >= 0) checks[keyword] = count;
  }
  // Draft-04 writes an exclusive bound as a flag on the inclusive one.
  if (raw.exclusiveMinimum === true) checks.exclusiveMinimum = checks.minimum;
  if (raw.exclusiveMaximum === true) checks.exclusiveMaximum = checks.maximum;
  if (hints?.min !== undefined) checks.minimum = Math.max(hints.min, checks.minimum ?? hints.min);
  if (hints?.max !== undefined) checks.maximum = Math.min(hints.max, checks.maximum ?? hints.max);
  if (typeof raw.multipleOf === 'number' && raw.multipleOf > 0) checks.multipleOf = raw.multipleOf;
  if (raw.uniqueItems === true) checks.uniqueItems = true;
  if (typeof raw.format === 'string') checks.format = raw.format;
  if (Array.isArray(raw.required)) checks.required = readNames(raw.required);
  return checks;
}

/** Returns the `Schema` for the subschema at a path below the current one. */
type Link = (raw: Json | undefined, ...path: (string | number)[]) => Schema;

const isSchema = (raw: Json | undefined): boolean => isObject(raw) || typeof raw === 'boolean';

const LEAF_KEYWORDS = new Set<string>(
  [
    LIMITS,
    TEXT_KEYWORDS,
    FLAG_KEYWORDS,
    'type default enum const required format pattern examples x-ui $id $ref'.split(' '),
  ].flat(),
);

/** A fast path: most of a large schema is leaves that use only common keywords. */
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

/** Fills in the keywords that hold subschemas, in any dialect. */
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
  }
  // If no sibling keyword can evaluate an item, `unevaluatedItems` is the same as `items`.
  const hasNoItemEvaluators = !(
    contains ||
    schema.all ||
    schema.unions ||
    when ||
    REFERENCES.some((keyword) => keyword in raw)
  );
  if (hasNoItemEvaluators) schema.items ??= one('unevaluatedItems');
  else schema.unevaluatedItems = one('unevaluatedItems');
}
