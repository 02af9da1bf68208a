import { memoise } from '../../lib/memoise';
import { nativePattern } from '../schema/patterns';
import { declaredKeys } from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import { ANY, typeNames } from '../schema/type-set';
import { alternativesOf, reachable, subschemasOf } from '../schema/walk';

type AjvSchema = Record<string, unknown>;

/** Gives the number by which a keyword of ours finds something again while validating. */
export type Register = (target: Schema) => number;

/** A schema with a check left out passes too much, which `not`, `if` and `oneOf` would turn into false errors. */
export const isUncertain = memoise((schema: Schema) =>
  reachable([schema], subschemasOf).some((part) => part.unresolved || part.unchecked),
);

const allowAll = (keys: Iterable<string>): AjvSchema =>
  Object.fromEntries([...keys].map((key) => [key, true]));

/** Applies `rest` to keys that none of `parts` names. */
function otherKeys(parts: Schema[], rest: unknown): AjvSchema[] {
  const patterns = parts.flatMap((part) => [...(part.patternProperties?.keys() ?? [])]);
  if (!patterns.every(nativePattern)) return [];
  const keys = declaredKeys(parts);
  // Ajv passes over a property called `__proto__`, but not over a pattern for it.
  if (keys.includes('__proto__')) patterns.push('^__proto__$');
  return [{ properties: allowAll(keys), patternProperties: allowAll(patterns), additionalProperties: rest }];
}

/**
 * One level of a schema, for Ajv. Subschemas stand as our own keywords, and are compiled when a value first
 * reaches them: a chart's schema is mostly definitions that no answer touches.
 */
export function toAjvSchema(schema: Schema, register: Register): AjvSchema | false {
  if (schema.types === 0) return false;
  const lazy = (target: Schema | undefined): unknown =>
    target && target.types !== 0 && { subschema: register(target) };
  const allOf: unknown[] = (schema.all ?? []).map(lazy);

  for (const { when, met, unmet } of schema.conditions ?? []) {
    if (isUncertain(when)) continue;
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword, never awaited.
    allOf.push({ if: lazy(when), then: lazy(met) ?? true, else: lazy(unmet) ?? true });
  }
  if (schema.additionalProperties) allOf.push(...otherKeys([schema], lazy(schema.additionalProperties)));
  if (schema.unevaluatedProperties) {
    // Lenient: a key that any branch names counts as evaluated.
    const parts = reachable([schema], alternativesOf);
    const open = parts.some((part) => part.unresolved || part.additionalProperties?.types);
    if (!open) allOf.push(...otherKeys(parts, lazy(schema.unevaluatedProperties)));
  }
  const patterns = [...(schema.patternProperties ?? [])].filter(([pattern]) => nativePattern(pattern));
  const { contains } = schema;
  const keywords: AjvSchema = {
    ...schema.checks,
    type: schema.types === ANY ? undefined : typeNames(schema.types),
    enum: schema.literals,
    allOf: allOf.length > 0 ? allOf : undefined,
    noneOf: schema.not && !isUncertain(schema.not) ? register(schema.not) : undefined,
    unionsOf: schema.unions && register(schema),
    propertiesOf: schema.properties && register(schema),
    patternProperties:
      patterns.length > 0 ? Object.fromEntries(patterns.map(([key, each]) => [key, lazy(each)])) : undefined,
    propertyNames: lazy(schema.propertyNames),
    prefixItems: schema.prefixItems?.map(lazy),
    items: lazy(schema.items),
    contains: lazy(contains?.schema),
    minContains: contains?.min,
    maxContains: contains && !isUncertain(contains.schema) ? contains.max : undefined,
  };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}
