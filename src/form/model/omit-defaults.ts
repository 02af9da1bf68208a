import { isObject, type Json, type JsonObject, mergeOver, own, setOwn } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { matches } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { declaredKeys } from '../schema/read-unions';
import { type Condition, createSchema, type Schema, type Union } from '../schema/schema';
import { inPlaceOf, reachable, subschemasOf, withAllOf } from '../schema/walk';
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
 * Reduces `then` and `else` to their `required` keys. A key that the same outcome also declares is left off: the form
 * asks for it, so its absence is no reason to omit the default that met the `if`.
 */
function conditionRule({ when, met, unmet }: Condition): Partial<Schema> {
  const requiring = (outcome: Schema | undefined): Schema => {
    const parts = withAllOf(outcome ? [outcome] : []);
    const asked = declaredKeys(parts);
    const required = parts
      .flatMap((part) => part.checks.required ?? [])
      .filter((key) => !asked.includes(key));
    return createSchema({ checks: { required } });
  };
  return { conditions: [{ when, met: requiring(met), unmet: requiring(unmet) }] };
}

/** The keywords that one more key can break, each as a schema of its own, so that other errors have no say. */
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

const isOnlyDefault = (field: Field): boolean =>
  field.default !== undefined &&
  field.value !== undefined &&
  field.source === 'default' &&
  !(field.required || field.edit || (isContainer(field) && field.isProvided));

interface Candidate {
  path: string[];
  key: string;
  holder: JsonObject;
  value: Json;
}

/**
 * The fields that hold only their default and could be omitted to satisfy `rules`. A field whose value a rule tests,
 * with `const` for example, is kept: the package would apply the same default and fail the same test.
 */
function candidatesFor(
  rules: Schema[],
  fields: readonly Field[],
  holder: JsonObject,
  path: string[],
): Candidate[] {
  const parts = reachable(rules, inPlaceOf);
  return fields.flatMap((field): Candidate[] => {
    const value = own(holder, field.name);
    if (value === undefined || field.locked) return [];
    const tests = parts.flatMap((part) => part.properties?.get(field.name) ?? []);
    if (isOnlyDefault(field) && !tests.some(testsValue)) return [{ path, key: field.name, holder, value }];
    const descends = tests.length > 0 && field.kind === 'object' && isObject(value);
    return descends ? candidatesFor(tests, field.children(), value, [...path, field.name]) : [];
  });
}

/** Takes all candidates out of `value`, and puts back each that does not break the rule. Gives those left out. */
function leaveOut(candidates: Candidate[], rule: Schema, value: JsonObject): Candidate[] {
  const putBack = ({ holder, key, value: usual }: Candidate): void => setOwn(holder, key, usual);
  const takeOut = ({ holder, key }: Candidate): boolean => delete holder[key];
  candidates.forEach(takeOut);
  let holds = matches(rule, value);
  return candidates.filter((candidate) => {
    putBack(candidate);
    const stillHolds = matches(rule, value);
    if (holds && !stillHolds) return takeOut(candidate);
    holds = stillHolds;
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
  const free = fields.filter(
    ({ name }) => !schema.discriminated.some((union) => union.discriminator === name),
  );
  let omitted: Json | undefined;
  for (const rule of broken) {
    if (matches(rule, value)) continue;
    for (const { path, key } of leaveOut(candidatesFor([rule], free, value, []), rule, value)) {
      omitted = mergeOver(
        omitted,
        [...path, key].reduceRight<Json>((inner, name) => ({ [name]: inner }), true),
      );
    }
  }
  return isObject(omitted) ? omitted : undefined;
}
