import { type Json, sameJson } from '../../lib/json';
import { defaultOf } from '../schema/default-of';
import type { MergedSchema } from '../schema/merged-schema';
import { createSchema, type Schema } from '../schema/schema';
import { STRING } from '../schema/type-set';
import { createChecker } from '../validation/create-checker';
import { problemOf } from '../validation/place-violations';
import { type Finding, inSchema, withoutValues } from './finding';
import type { Declaration } from './list-declarations';

/** Charts write `null` or `{}` for "no default", and the exporter writes a computed default as its source text. */
function standsForNone(value: Json, schema: MergedSchema): boolean {
  if (value === null || sameJson(value, {})) return true;
  return typeof value === 'string' && !(schema.types & STRING) && /[({[]/.test(value);
}

/** A lone part stands for itself, so that fields with the same checks share one compiled function. */
function asOneSchema({ parts }: MergedSchema): Schema {
  return parts.length === 1 && parts[0] ? parts[0] : createSchema({ all: [...parts] });
}

export function checkDefaults(declarations: readonly Declaration[]): Finding[] {
  const shapes = new Map<Schema, MergedSchema>();
  for (const { own, schema } of declarations) {
    const holder = schema.parts.find((part) => part.default !== undefined);
    if (holder && own.parts.includes(holder) && defaultOf(schema).unfit) shapes.set(holder, schema);
  }
  if (shapes.size === 0) return [];

  // The form's interpreter says which defaults do not fit. Ajv says why, for all of them in one go.
  const unfit = [...shapes].map(([holder, schema]) => ({
    at: holder.at,
    value: holder.default ?? null,
    schema,
  }));
  const together = createSchema({
    properties: new Map(unfit.map(({ schema }, index) => [`${index}`, asOneSchema(schema)])),
  });
  const violations = createChecker(
    together,
    true,
  )(Object.fromEntries(unfit.map(({ value }, index) => [index, value])));
  const reasons = new Map(
    violations
      .filter(({ path, key, branches }) => path.length === 1 && key === undefined && !branches)
      .reverse()
      .map((violation) => [Number(violation.path[0]), withoutValues(problemOf(violation))]),
  );
  return unfit.map(({ at, value, schema }, index) =>
    inSchema(standsForNone(value, schema) ? 'warning' : 'error', at, {
      kind: 'unfit-default',
      problem: reasons.get(index),
    }),
  );
}
