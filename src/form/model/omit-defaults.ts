import { isObject, type Json, type JsonObject, mergeOver, own, setOwn } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { matches } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { declaredKeys } from '../schema/read-unions';
import { type Condition, createSchema, type Schema, type Union } from '../schema/schema';
import { inPlaceSubschemas, reachable, subschemasOf, withAllOf } from '../schema/walk';
import { assembleObject } from './assemble';
import { type Field, isContainer } from './field';

const ANYTHING = createSchema();

const allowingAnything = (schemas: Map<string, Schema> | undefined): Map<string, Schema> =>
  new Map([...(schemas?.keys() ?? [])].map((key) => [key, ANYTHING]));

/** Once a branch is chosen, leaving out a default must not turn the value into another branch's. */
function unionRule(union: Union, applied: readonly Schema[]): Partial<Schema> | undefined {
  const others = union.branches.filter((branch) => !applied.includes(branch));
  if (others.length === union.branches.length) return { unions: [union] };
  if (!union.exclusive || others.length === 0) return undefined;
  return { not: createSchema({ unions: [{ exclusive: false, branches: others }] }) };
}

/**
 * Reduces `then` and `else` to their `required` keys, without those that the same outcome declares. The form asks for
 * these, so their absence is no reason to omit the default that satisfied the `if`.
 */
function conditionRule({ when, met, unmet }: Condition): Partial<Schema> {
  const requiring = (outcome: Schema | undefined): Schema => {
    const parts = withAllOf(outcome ? [outcome] : []);
    const declared = declaredKeys(parts);
    const required = parts
      .flatMap((part) => part.checks.required ?? [])
      .filter((key) => !declared.includes(key));
    return createSchema({ checks: { required } });
  };
  return { conditions: [{ when, met: requiring(met), unmet: requiring(unmet) }] };
}

/** The keywords that an extra key can violate, each as a separate schema, so that unrelated errors do not interfere. */
const presenceRules = memoise(({ parts }: MergedSchema): Schema[] =>
  parts
    .flatMap((part): (Partial<Schema> | false | undefined)[] => [
      ...(part.unions ?? []).map((union) => unionRule(union, parts)),
      ...(part.conditions ?? []).map(conditionRule),
      part.not && { not: part.not },
      part.propertyNames && { propertyNames: part.propertyNames },
      part.checks.maxProperties !== undefined && { checks: { maxProperties: part.checks.maxProperties } },
      part.additionalProperties?.types === 0 &&
        parts.some((other) => other !== part && other.properties) && {
          properties: allowingAnything(part.properties),
          patternProperties: allowingAnything(part.patternProperties),
          additionalProperties: part.additionalProperties,
        },
    ])
    .flatMap((rule) => (rule ? createSchema(rule) : [])),
);

const testsValue = memoise((schema: Schema): boolean =>
  reachable([schema], subschemasOf).some(
    ({ literals, checks }) => literals || Object.keys(checks).some((keyword) => keyword !== 'required'),
  ),
);

const hasOnlyDefault = (field: Field): boolean =>
  field.default !== undefined &&
  field.value !== undefined &&
  field.source === 'default' &&
  !(field.required || field.edit || (isContainer(field) && field.isProvided));

interface Candidate {
  path: string[];
  key: string;
  parent: JsonObject;
  value: Json;
}

/**
 * The fields that hold only their default and could be omitted to satisfy `rules`. A field whose value a rule tests,
 * with `const` for example, is kept: the package would apply the same default and fail the same test.
 */
function candidatesFor(
  rules: Schema[],
  fields: readonly Field[],
  parent: JsonObject,
  path: string[],
): Candidate[] {
  const parts = reachable(rules, inPlaceSubschemas);
  return fields.flatMap((field): Candidate[] => {
    const value = own(parent, field.name);
    if (value === undefined || field.locked) return [];
    const tests = parts.flatMap((part) => part.properties?.get(field.name) ?? []);
    if (hasOnlyDefault(field) && !tests.some(testsValue)) return [{ path, key: field.name, parent, value }];
    const descends = tests.length > 0 && field.kind === 'object' && isObject(value);
    return descends ? candidatesFor(tests, field.children(), value, [...path, field.name]) : [];
  });
}

/** Removes all candidates from `value`, then restores each that does not violate the rule. Returns the others. */
function omitCandidates(candidates: Candidate[], rule: Schema, value: JsonObject): Candidate[] {
  const restore = ({ parent, key, value: defaultValue }: Candidate): void =>
    setOwn(parent, key, defaultValue);
  const omit = ({ parent, key }: Candidate): boolean => delete parent[key];
  candidates.forEach(omit);
  let isValid = matches(rule, value);
  return candidates.filter((candidate) => {
    restore(candidate);
    const isStillValid = matches(rule, value);
    if (isValid && !isStillValid) return omit(candidate);
    isValid = isStillValid;
    return false;
  });
}

/**
 * The defaults whose mere presence makes an object invalid, as a tree of keys with `true` at each. `schema` includes
 * the outcomes of the conditions that hold.
 */
export function defaultsToOmit(schema: MergedSchema, fields: readonly Field[]): JsonObject | undefined {
  const rules = presenceRules(schema);
  if (rules.length === 0) return undefined;
  const assembled = assembleObject(fields, 'valueToCheck');
  const broken = rules.filter((rule) => !matches(rule, assembled));
  if (broken.length === 0) return undefined;

  const value = structuredClone(assembled);
  const omittable = fields.filter(
    ({ name }) => !schema.discriminated.some((union) => union.discriminator === name),
  );
  let omitted: Json | undefined;
  for (const rule of broken) {
    if (matches(rule, value)) continue;
    for (const { path, key } of omitCandidates(candidatesFor([rule], omittable, value, []), rule, value)) {
      omitted = mergeOver(
        omitted,
        [...path, key].reduceRight<Json>((inner, name) => ({ [name]: inner }), true),
      );
    }
  }
  return isObject(omitted) ? omitted : undefined;
}
