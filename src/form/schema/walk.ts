import { memoise } from '../../lib/memoise';
import type { Schema } from './schema';

const present = (schema: Schema | undefined): schema is Schema => schema !== undefined;

/** The subschemas that may describe the same value: every branch, and both sides of each condition. */
export function alternativesOf(schema: Schema): Schema[] {
  if (!schema.unions && !schema.conditions) return schema.all ?? [];
  return [
    ...(schema.all ?? []),
    ...(schema.unions ?? []).flatMap((union) => union.branches),
    ...(schema.conditions ?? []).flatMap(({ met, unmet }) => [met, unmet].filter(present)),
  ];
}

/** The subschemas that are applied to the same value, tests included. */
export function inPlaceOf(schema: Schema): Schema[] {
  const tests = [schema.not, ...(schema.conditions ?? []).map(({ when }) => when)];
  return [...alternativesOf(schema), ...tests.filter(present)];
}

export function subschemasOf(schema: Schema): Schema[] {
  return [
    ...inPlaceOf(schema),
    ...(schema.properties?.values() ?? []),
    ...(schema.patternProperties?.values() ?? []),
    ...(schema.prefixItems ?? []),
    schema.additionalProperties,
    schema.unevaluatedProperties,
    schema.propertyNames,
    schema.items,
    schema.contains?.schema,
  ].filter(present);
}

/** Each schema that `next` leads to, once, nearest first. */
export function reachable(start: readonly Schema[], next: (schema: Schema) => readonly Schema[]): Schema[] {
  const found = new Set(start);
  for (const schema of found) for (const other of next(schema)) found.add(other);
  return [...found];
}

/** The schemas that always apply together with these. */
export function withAllOf(schemas: readonly Schema[]): Schema[] {
  if (schemas.length === 1 && !schemas[0]?.all) return [...schemas];
  return reachable(schemas, (schema) => schema.all ?? []);
}

/** Remembers a result that depends on a schema's branches. Most have none, and are quicker to read than to look up. */
export function memoiseComposed<Result>(compute: (schema: Schema) => Result): (schema: Schema) => Result {
  const remembered = memoise(compute);
  return (schema) => (schema.all || schema.unions ? remembered(schema) : compute(schema));
}
