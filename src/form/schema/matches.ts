import { isObject, type Json, type JsonObject, own, sameJson } from '../../lib/json';
import {
  containsEnough,
  type Judge,
  schemasToPass,
  unevaluatedEntries,
  unevaluatedItems,
} from './applicators';
import { testInLinearTime } from './patterns';
import type { Schema } from './schema';
import { typeOf } from './type-set';
import { passesChecks } from './value-checks';
import { schemasForIndex } from './walk';

/** Stands in for a redacted pre-fill wherever answers are tested: present, and of no known value. */
export const REDACTED = '\u0000redacted';

/** Whatever a redacted pre-fill is, it is not empty, and not known to be any one literal. */
export const allowsRedacted = (schema: Schema): boolean =>
  schema.types !== 0 && !schema.literals && schema.checks.maxLength !== 0;

const MAX_TESTS = 20_000;
let budget = 0;
/** How many checks have passed only because they could not be run. */
let skippedChecks = 0;

const judge: Judge = {
  verdict,
  pattern(pattern, text) {
    const result = testInLinearTime(pattern, text);
    if (result === undefined) skippedChecks++;
    return result;
  },
};

function objectMatches(schema: Schema, value: JsonObject): boolean {
  const forRest = schema.unevaluatedProperties;
  if (forRest && !unevaluatedEntries(schema, value, judge).every(([, child]) => test(forRest, child)))
    return false;
  if (schema.patternProperties || schema.additionalProperties || schema.propertyNames) {
    return Object.entries(value).every(
      ([key, child]) =>
        (!schema.propertyNames || test(schema.propertyNames, key)) &&
        schemasToPass(schema, key, judge).every((childSchema) => test(childSchema, child)),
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
  const forRest = schema.unevaluatedItems;
  if (forRest && !unevaluatedItems(schema, value, judge).every(([, item]) => test(forRest, item)))
    return false;
  return containsEnough(schema, value, judge);
}

/**
 * Gives `undefined` if the value passed while a check was skipped, such as a pattern with a lookahead. Were that
 * `true`, an enclosing `not`, `if` or `oneOf` could reject a valid value.
 */
function verdict(schema: Schema, value: Json): boolean | undefined {
  const before = skippedChecks;
  if (test(schema, value)) return skippedChecks === before ? true : undefined;
  skippedChecks = before;
  return false;
}

function test(schema: Schema, value: Json): boolean {
  if (--budget < 0) return true;
  if (schema.literals && !schema.literals.some((literal) => sameJson(literal, value))) return false;
  if (value === REDACTED) return allowsRedacted(schema);
  const passes = (schema.types & typeOf(value)) !== 0 && passesChecks(schema.checks, value, judge);
  if (passes === false) return false;
  if (passes === undefined || schema.unchecked || schema.unresolved) skippedChecks++;
  if (isObject(value) && !objectMatches(schema, value)) return false;
  if (Array.isArray(value) && !listMatches(schema, value)) return false;
  if (schema.all?.some((part) => !test(part, value)) || (schema.not && verdict(schema.not, value)))
    return false;
  for (const { exclusive, branches } of schema.unions ?? []) {
    const verdicts = branches.map((branch) => verdict(branch, value));
    if (verdicts.every((each) => each === false) || (exclusive && verdicts.filter(Boolean).length > 1))
      return false;
  }
  return (schema.conditions ?? []).every(({ when, met, unmet }) => {
    const holds = verdict(when, value);
    const outcome = holds ? met : unmet;
    return holds === undefined || !outcome || test(outcome, value);
  });
}

/** Whether a condition holds. No verdict if that rests on a check that the page cannot run. */
export function decide(schema: Schema, value: Json): boolean | undefined {
  budget = MAX_TESTS;
  const result = verdict(schema, value);
  return budget < 0 ? undefined : result;
}

/**
 * A bounded interpreter for the page's thread. It decides conditions, picks branches and tries defaults;
 * whether answers are valid is for the worker to say. What it cannot decide in its budget passes.
 */
export function matches(schema: Schema, value: Json): boolean {
  return decide(schema, value) !== false;
}
