import { isObject, type Json, type JsonObject, own, sameJson } from '../../lib/json';
import {
  containsEnough,
  type Judge,
  schemasToPass,
  unevaluatedEntries,
  unevaluatedItems,
} from '../schema/applicators';
import type { Schema, Union } from '../schema/schema';
import { between, firstRepeat, isMultipleOf } from '../schema/value-checks';
import { alternativesOf, reachable } from '../schema/walk';
import type { Violation } from './violation';

/** A judge that also says what is wrong, with paths that start at the value checked. */
export interface Checker extends Judge {
  check: (schema: Schema, value: Json) => Violation[];
}

export const failed = (keyword: string, more?: Partial<Violation>): Violation[] => [
  { path: [], keyword, ...more },
];

const below = (key: string | number, violations: Violation[]): Violation[] =>
  violations.map((violation) => ({ ...violation, path: [String(key), ...violation.path] }));

/** The present keys that these schemas require, but for those that all of several schemas require. */
function clashingKeys(schemas: Schema[], value: Json): string[] | undefined {
  const required = schemas.map((schema) =>
    reachable([schema], alternativesOf).flatMap((part) => part.checks.required ?? []),
  );
  const isCommon = (key: string): boolean =>
    schemas.length > 1 && required.every((keys) => keys.includes(key));
  const keys = [...new Set(required.flat())].filter((key) => own(value, key) !== undefined && !isCommon(key));
  return keys.length > 0 ? keys : undefined;
}

export function checkLiterals({ literals }: Schema, value: Json): Violation[] {
  if (!literals || literals.some((literal) => sameJson(literal, value))) return [];
  return literals.length === 1 ? failed('const', { detail: JSON.stringify(literals[0]) }) : failed('enum');
}

function checkUnion({ exclusive, branches }: Union, value: Json, checker: Checker): Violation[] {
  const verdicts = branches.map((branch) => checker.verdict(branch, value));
  if (verdicts.every((verdict) => verdict === false)) {
    const objections = branches.map((branch) => ({
      at: branch.at,
      violations: checker.check(branch, value),
    }));
    return failed('anyOf', { branches: objections });
  }
  const passing = branches.filter((_, index) => verdicts[index]);
  return exclusive && passing.length > 1 ? failed('oneOf', { culprits: clashingKeys(passing, value) }) : [];
}

/** `allOf`, `$ref`, the conditions, `not` and the unions. */
export function checkInPlace(schema: Schema, value: Json, checker: Checker): Violation[] {
  const outcomes = (schema.conditions ?? []).flatMap(({ when, met, unmet }) => {
    const holds = checker.verdict(when, value);
    return holds === undefined ? [] : ((holds ? met : unmet) ?? []);
  });
  const { all = [], not, unions = [] } = schema;
  return [
    ...[...all, ...outcomes].flatMap((part) => checker.check(part, value)),
    ...(not && checker.verdict(not, value) ? failed('not', { culprits: clashingKeys([not], value) }) : []),
    ...unions.flatMap((union) => checkUnion(union, value, checker)),
  ];
}

function checkObject(schema: Schema, value: JsonObject, checker: Checker): Violation[] {
  const { additionalProperties, unevaluatedProperties, propertyNames } = schema;
  const checkEntry = (rule: Schema, key: string, child: Json): Violation[] =>
    rule.types === 0 && (rule === additionalProperties || rule === unevaluatedProperties)
      ? failed('additionalProperties', { key })
      : below(key, checker.check(rule, child));
  const described = Object.entries(value).flatMap(([key, child]) => [
    ...(propertyNames && checker.verdict(propertyNames, key) === false
      ? failed('propertyNames', { key })
      : []),
    ...schemasToPass(schema, key, checker).flatMap((rule) => checkEntry(rule, key, child)),
  ]);
  if (!unevaluatedProperties) return described;
  const rest = unevaluatedEntries(schema, value, checker);
  return described.concat(rest.flatMap(([key, child]) => checkEntry(unevaluatedProperties, key, child)));
}

function checkList(schema: Schema, value: Json[], checker: Checker): Violation[] {
  const { prefixItems, items, unevaluatedItems: forRest } = schema;
  const limit = items?.types === 0 ? prefixItems?.length : undefined;
  const repeat = schema.checks.uniqueItems ? firstRepeat(value) : -1;
  const checkItem = (rule: Schema | undefined, index: number, item: Json): Violation[] =>
    rule ? below(index, checker.check(rule, item)) : [];
  return [
    ...value.slice(0, limit).flatMap((item, index) => checkItem(prefixItems?.[index] ?? items, index, item)),
    ...(between(value.length, 0, limit) ? [] : failed('maxItems', { limit })),
    ...(containsEnough(schema, value, checker) ? [] : failed('contains')),
    ...(repeat < 0 ? [] : failed('uniqueItems', { culprits: [String(repeat)] })),
    ...(forRest ? unevaluatedItems(schema, value, checker) : []).flatMap(([index, item]) =>
      checkItem(forRest, index, item),
    ),
  ];
}

/** Keys and items, and the keywords that Ajv would round wrongly or take too long over. */
export function checkByType(schema: Schema, value: Json, checker: Checker): Violation[] {
  const { pattern, multipleOf } = schema.checks;
  if (Array.isArray(value)) return checkList(schema, value, checker);
  if (isObject(value)) return checkObject(schema, value, checker);
  if (typeof value === 'number' && multipleOf !== undefined && !isMultipleOf(value, multipleOf))
    return failed('multipleOf', { limit: multipleOf });
  const mismatches =
    typeof value === 'string' && pattern !== undefined && checker.pattern(pattern, value) === false;
  return mismatches ? failed('pattern', { detail: pattern }) : [];
}
