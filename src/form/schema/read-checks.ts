import type { Json, JsonObject } from '../../lib/json';
import { type Hints, readNumber, readText } from './read-hints';
import type { Checks, Schema } from './schema';
import { ANY, NULL, TYPE_BY_NAME, type TypeSet } from './type-set';

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;
const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'] as const;
const TEXTS = ['title', 'description', 'errorMessage', 'contentEncoding', 'contentMediaType'] as const;
const FLAGS = ['deprecated', 'readOnly', 'form'] as const;

export function readNames(raw: Json | undefined): string[] {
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
  if (!Array.isArray(literals) || literals.length === 0) return undefined;
  return raw.nullable === true && !literals.includes(null) ? [...literals, null] : literals;
}

export function readAnnotations(schema: Schema, raw: JsonObject): void {
  for (const keyword of TEXTS) if (raw[keyword] !== undefined) schema[keyword] = readText(raw[keyword]);
  for (const keyword of FLAGS) if (raw[keyword] === true) schema[keyword] = true;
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
  // Draft-04 spells an exclusive bound as a flag on the inclusive one.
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
