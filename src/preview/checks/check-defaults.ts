import { type Json, sameJson } from '../../form/json/json';
import { defaultOf } from '../../form/schema/default-of';
import { createSchema, type Schema } from '../../form/schema/schema';
import type { Shape } from '../../form/schema/shape';
import { STRING } from '../../form/schema/type-set';
import { createChecker } from '../../form/validation/create-checker';
import { problemOf } from '../../form/validation/place-violations';
import { type Finding, inSchema, withoutValues } from './finding';
import type { Spot } from './list-spots';

/** Charts write `null` or `{}` for "no default", and the exporter writes a computed default as its source text. */
function standsForNone(value: Json, shape: Shape): boolean {
  if (value === null || sameJson(value, {})) return true;
  return typeof value === 'string' && !(shape.types & STRING) && /[({[]/.test(value);
}

/** A lone part stands for itself, so that fields with the same checks share one compiled function. */
function asOneSchema({ parts }: Shape): Schema {
  return parts.length === 1 && parts[0] ? parts[0] : createSchema({ all: [...parts] });
}

export function checkDefaults(spots: readonly Spot[]): Finding[] {
  const shapes = new Map<Schema, Shape>();
  for (const { written, shape } of spots) {
    const holder = shape.parts.find((part) => part.default !== undefined);
    if (holder && written.parts.includes(holder) && defaultOf(shape).unfit) shapes.set(holder, shape);
  }
  if (shapes.size === 0) return [];

  // The form's interpreter says which defaults do not fit. Ajv says why, for all of them in one go.
  const unfit = [...shapes].map(([holder, shape]) => ({
    at: holder.at,
    value: holder.default ?? null,
    shape,
  }));
  const together = createSchema({
    properties: new Map(unfit.map(({ shape }, index) => [`${index}`, asOneSchema(shape)])),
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
  return unfit.map(({ at, value, shape }, index) =>
    inSchema(standsForNone(value, shape) ? 'warning' : 'error', at, {
      kind: 'unfit-default',
      problem: reasons.get(index),
    }),
  );
}
