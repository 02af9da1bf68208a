import { isObject, type Json, type JsonObject, own, sameJson } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { type Judge, schemasToPass, unevaluatedEntries, unevaluatedItems } from '../schema/applicators';
import { allowsRedacted, REDACTED } from '../schema/matches';
import { normaliseSchema } from '../schema/normalise-schema';
import { nativePattern, testInLinearTime } from '../schema/patterns';
import type { Schema, Union } from '../schema/schema';
import { between, firstRepeat, isMultipleOf } from '../schema/value-checks';
import { alternativesOf, reachable } from '../schema/walk';
import { createKeywordChecker } from './check-keywords';
import type { CheckReply, CheckRequest, Violation } from './violation';

/** A judge that also says what is wrong, with paths that start at the value checked. */
interface Checker extends Judge {
  check: (schema: Schema, value: Json) => Violation[];
}

/** Unions within unions can multiply; past this many violations they are reported without their reasons. */
const MAX_DETAILED = 5000;

const failed = (keyword: string, more?: Partial<Violation>): Violation[] => [{ path: [], keyword, ...more }];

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

function checkLiterals({ literals }: Schema, value: Json): Violation[] {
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
function checkInPlace(schema: Schema, value: Json, checker: Checker): Violation[] {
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

function checkContains({ contains }: Schema, value: Json[], checker: Checker): Violation[] {
  if (!contains) return [];
  const verdicts = value.map((item) => checker.verdict(contains.schema, item));
  const enough = verdicts.filter((verdict) => verdict !== false).length >= contains.min;
  return enough && between(verdicts.filter(Boolean).length, 0, contains.max) ? [] : failed('contains');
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
    ...checkContains(schema, value, checker),
    ...(repeat < 0 ? [] : failed('uniqueItems', { culprits: [String(repeat)] })),
    ...(forRest ? unevaluatedItems(schema, value, checker) : []).flatMap(([index, item]) =>
      checkItem(forRest, index, item),
    ),
  ];
}

/** What Ajv would get wrong or take too long over: rounding, backtracking, repeats, and the subschemas. */
function checkByType(schema: Schema, value: Json, checker: Checker): Violation[] {
  const { pattern, multipleOf } = schema.checks;
  if (Array.isArray(value)) return checkList(schema, value, checker);
  if (isObject(value)) return checkObject(schema, value, checker);
  if (typeof value === 'number' && multipleOf !== undefined && !isMultipleOf(value, multipleOf))
    return failed('multipleOf', { limit: multipleOf });
  const mismatches =
    typeof value === 'string' && pattern !== undefined && checker.pattern(pattern, value) === false;
  return mismatches ? failed('pattern', { detail: pattern }) : [];
}

function distinct(violations: Violation[]): Violation[] {
  if (violations.length < 2) return violations;
  const keyOf = ({ branches, ...rest }: Violation): string => JSON.stringify([rest, branches?.[0]?.at]);
  return [...new Map(violations.map((violation) => [keyOf(violation), violation])).values()];
}

/** Makes the paths within unions start at the root as well. */
function fromRoot(violations: Violation[], prefix: string[] = [], counter = { count: 0 }): Violation[] {
  return violations.map((violation) => {
    const path = [...prefix, ...violation.path];
    const detailed = ++counter.count < MAX_DETAILED ? violation.branches : undefined;
    const branches = detailed?.map(({ at, violations: own }) => ({
      at,
      violations: fromRoot(own, path, counter),
    }));
    return { ...violation, path, branches };
  });
}

/** Gives a function that starts a round of checks. A round remembers its results, so its values must not change. */
function createRounds(cautious: boolean): () => Checker {
  const checkKeywords = createKeywordChecker(!cautious);
  const nativePatterns = new Map<string, RegExp | undefined>();

  return () => {
    // References can reach one value by countless routes; it is checked against each schema once.
    const results = new Map<Schema, Map<Json, { violations: Violation[]; certain: boolean }>>();
    let skippedChecks = 0;

    function findViolations(schema: Schema, value: Json): Violation[] {
      if (value === REDACTED && allowsRedacted(schema)) return [];
      if (schema.types === 0) return failed('false schema');
      if (schema.unchecked || schema.unresolved || (cautious && schema.checks.format)) skippedChecks++;
      const ofKeywords = checkKeywords(schema, value);
      // A field shows its first violation, so the broadest come first.
      return distinct([
        ...ofKeywords.filter(({ types }) => types),
        ...checkLiterals(schema, value),
        ...checkInPlace(schema, value, checker),
        ...ofKeywords.filter(({ types }) => !types),
        ...checkByType(schema, value, checker),
      ]);
    }

    function resultOf(schema: Schema, value: Json): { violations: Violation[]; certain: boolean } {
      const before = skippedChecks;
      const result = cached(
        cached(results, schema, () => new Map()),
        value,
        () => {
          const violations = findViolations(schema, value);
          return { violations, certain: violations.length > 0 || skippedChecks === before };
        },
      );
      skippedChecks = result.certain ? before : before + 1;
      return result;
    }

    const checker: Checker = {
      check: (schema, value) => resultOf(schema, value).violations,
      // A pass in which a check was skipped is no verdict: `not`, `if` and `oneOf` could turn it into a failure.
      verdict(schema, value) {
        const { violations, certain } = resultOf(schema, value);
        return certain ? violations.length === 0 : undefined;
      },
      pattern(pattern, text) {
        const native = cached(nativePatterns, pattern, nativePattern);
        const verdict =
          native && (testInLinearTime(pattern, text) ?? (cautious ? undefined : native.test(text)));
        if (verdict === undefined) skippedChecks++;
        return verdict;
      },
    };
    return checker;
  };
}

/** Checks values against a schema. It compiles code and can overrun, so in a browser it runs only in a worker. */
export function createChecker(root: Schema, cautious = false): (values: Json) => Violation[] {
  const startRound = createRounds(cautious);
  return (values) => fromRoot(startRound().check(root, values));
}

/** What the validation worker does with each message. */
export function createCheckHandler(): (request: CheckRequest) => CheckReply {
  let current: { root: Schema; byPointer: Map<string, Schema>; startRound: () => Checker } | undefined;
  return ({ schema, values, conditions, cautious }) => {
    const normalised = schema && normaliseSchema(schema.document);
    if (normalised?.ok) {
      const byPointer = new Map(normalised.schemas.map((each) => [each.at, each]));
      current = { root: normalised.root, byPointer, startRound: createRounds(cautious) };
    }
    if (!current) return { violations: [], verdicts: [] };
    const { root, byPointer, startRound } = current;
    const checker = startRound();
    const verdicts = conditions.map(({ at, value }) => {
      const when = byPointer.get(at);
      return when && checker.verdict(when, value);
    });
    return { violations: fromRoot(checker.check(root, values)), verdicts };
  };
}
