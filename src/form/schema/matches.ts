import { isObject, type Json, type JsonObject, own, sameJson } from '../json/json';
import { schemasForIndex, schemasForKey } from './child-schemas';
import { passesChecks } from './passes-checks';
import type { Schema } from './schema';
import { typeOf } from './type-set';

/** Stands in for a redacted pre-fill wherever answers are tested: present, and of no known value. */
export const REDACTED = '\u0000redacted';

const MAX_STEPS = 20_000;
let stepsLeft = 0;

function objectMatches(schema: Schema, value: JsonObject): boolean {
  if (schema.patternProperties || schema.additionalProperties || schema.propertyNames) {
    return Object.entries(value).every(
      ([key, child]) =>
        (!schema.propertyNames || test(schema.propertyNames, key)) &&
        schemasForKey(schema, key).every((childSchema) => test(childSchema, child)),
    );
  }
  for (const [key, childSchema] of schema.properties ?? []) {
    const child = own(value, key);
    if (child !== undefined && !test(childSchema, child)) return false;
  }
  return true;
}

function listMatches(schema: Schema, value: Json[]): boolean {
  if (!value.every((item, index) => schemasForIndex(schema, index).every((each) => test(each, item))))
    return false;
  const { contains } = schema;
  if (!contains) return true;
  const count = value.filter((item) => test(contains.schema, item)).length;
  return count >= contains.min && count <= (contains.max ?? Infinity);
}

function test(schema: Schema, value: Json): boolean {
  if (--stepsLeft < 0) return true;
  if (schema.literals && !schema.literals.some((literal) => sameJson(literal, value))) return false;
  if (value === REDACTED) return schema.types !== 0;
  if (!(schema.types & typeOf(value)) || !passesChecks(schema.checks, value)) return false;
  if (isObject(value) && !objectMatches(schema, value)) return false;
  if (Array.isArray(value) && !listMatches(schema, value)) return false;
  if (schema.all?.some((part) => !test(part, value)) || (schema.not && test(schema.not, value))) return false;
  for (const { exclusive, branches } of schema.unions ?? []) {
    const passing = branches.filter((branch) => test(branch, value));
    const certain = passing.filter((branch) => !branch.unresolved && !branch.unchecked);
    if (passing.length === 0 || (exclusive && certain.length > 1)) return false;
  }
  return (schema.conditions ?? []).every(({ when, met, unmet }) => {
    const outcome = test(when, value) ? met : unmet;
    return !outcome || test(outcome, value);
  });
}

/**
 * A bounded interpreter for the page's thread. It decides conditions, picks branches and tries defaults;
 * whether answers are valid is for the worker to say. What it cannot decide in its budget passes.
 */
export function matches(schema: Schema, value: Json): boolean {
  stepsLeft = MAX_STEPS;
  return test(schema, value) || stepsLeft < 0;
}
