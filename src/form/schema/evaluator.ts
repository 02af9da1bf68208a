import { isObject, type Json, type JsonObject, own } from '../../lib/json';
import { cached } from '../../lib/memoise';
import type { Condition, Schema, Union } from './schema';
import {
  checkLiterals,
  checkMultipleOf,
  checkUniqueItems,
  NO_VIOLATIONS,
  type Violation,
  type Violations,
  violationOf,
} from './value-checks';
import { alternativesOf, reachable } from './walk';

/** The placeholder for a redacted pre-fill during validation: the value is present, but unknown. */
export const REDACTED = '\u0000redacted';

/** A redacted pre-fill is not empty, and cannot be assumed to equal a literal. */
const allowsRedacted = (schema: Schema): boolean =>
  schema.types !== 0 && !schema.literals && schema.checks.maxLength !== 0;

export interface EvaluatorOptions {
  /** Checks the type, bounds, format and required keys. Returns `undefined` if they pass but one was skipped. */
  checkKeywords: (schema: Schema, value: Json) => Violations | undefined;
  /** Returns `undefined` if the pattern cannot be run. */
  testPattern: (pattern: string, text: string) => boolean | undefined;
  /** Stop at the first violation, for callers that only need to know whether there is one. */
  failFast: boolean;
  /**
   * References can reach one value by exponentially many routes. With a budget, evaluation gives up after this many
   * subschemas. Without one, results are cached, so values must not be mutated while the evaluator is in use.
   */
  budget?: number;
}

interface Result {
  /**
   * `undefined` if there is no violation but a check was skipped. Treating that as `true` would let an enclosing
   * `not`, `if` or `oneOf` reject a valid value.
   */
  valid: boolean | undefined;
  violations: Violations;
}

const VALID: Result = { valid: true, violations: NO_VIOLATIONS };
const UNKNOWN: Result = { valid: undefined, violations: NO_VIOLATIONS };

function withoutDuplicates(violations: Violations): Violations {
  if (violations.length < 2) return violations;
  const keyOf = ({ branches, ...rest }: Violation): string => JSON.stringify([rest, branches?.[0]?.at]);
  return [...new Map(violations.map((violation) => [keyOf(violation), violation])).values()];
}

/** The keys of `value` that these schemas require. With several schemas, a key that all require is no conflict. */
function findConflictingKeys(schemas: Schema[], value: Json): string[] | undefined {
  const required = schemas.map((schema) =>
    reachable([schema], alternativesOf).flatMap((part) => part.checks.required ?? []),
  );
  const isCommon = (key: string): boolean =>
    schemas.length > 1 && required.every((keys) => keys.includes(key));
  const keys = [...new Set(required.flat())].filter((key) => own(value, key) !== undefined && !isCommon(key));
  return keys.length > 0 ? keys : undefined;
}

/** Evaluates values against a schema graph, for both the page (`matches.ts`) and the validation worker. */
export class Evaluator {
  readonly #options: EvaluatorOptions;
  readonly #cache: Map<Schema, Map<Json, Result>> | undefined;
  #budget: number;
  #skippedChecks = 0;

  constructor(options: EvaluatorOptions) {
    this.#options = options;
    this.#cache = options.budget === undefined ? new Map() : undefined;
    this.#budget = options.budget ?? Infinity;
  }

  /** Returns `undefined` if the result depends on a skipped check, or if the budget ran out. */
  test(schema: Schema, value: Json): boolean | undefined {
    const { valid } = this.#evaluate(schema, value);
    return this.#budget < 0 ? undefined : valid;
  }

  check(schema: Schema, value: Json): Violations {
    return this.#evaluate(schema, value).violations;
  }

  #evaluate(schema: Schema, value: Json): Result {
    if (--this.#budget < 0) return UNKNOWN;
    const skippedBefore = this.#skippedChecks;
    const results = this.#cache && cached(this.#cache, schema, () => new Map<Json, Result>());
    let result = results?.get(value);
    if (!result) {
      const violations = this.#findViolations(schema, value);
      if (violations.length > 0) result = { valid: false, violations };
      else result = this.#skippedChecks === skippedBefore ? VALID : UNKNOWN;
      results?.set(value, result);
    }
    // A failure is certain whatever was skipped, so only an unknown result counts for the enclosing schema.
    this.#skippedChecks = result === UNKNOWN ? skippedBefore + 1 : skippedBefore;
    return result;
  }

  #shouldStop(violations: Violations): boolean {
    return this.#options.failFast && violations.length > 0;
  }

  /** Like `flatMap`, but respects `failFast`. */
  #checkEach<Item>(items: Iterable<Item> | undefined, check: (item: Item) => Violations): Violations {
    const all: Violation[] = [];
    for (const item of items ?? []) {
      const violations = check(item);
      if (this.#shouldStop(violations)) return violations;
      for (const violation of violations) all.push(violation);
    }
    return all;
  }

  #testPattern(pattern: string, text: string): boolean | undefined {
    const result = this.#options.testPattern(pattern, text);
    if (result === undefined) this.#skippedChecks++;
    return result;
  }

  /** Runs the cheapest checks first, and lists the most general violations first: a field shows only its first. */
  #findViolations(schema: Schema, value: Json): Violations {
    if (value === REDACTED && allowsRedacted(schema)) return NO_VIOLATIONS;
    if (schema.types === 0) return violationOf('false schema');
    const ofLiterals = checkLiterals(schema, value);
    if (this.#shouldStop(ofLiterals)) return ofLiterals;
    const ofKeywords = this.#checkKeywords(schema, value);
    if (this.#shouldStop(ofKeywords)) return ofKeywords;
    const ofContent = this.#checkContent(schema, value);
    if (this.#shouldStop(ofContent)) return ofContent;
    const ofComposition = this.#checkComposition(schema, value);
    if (this.#options.failFast) return ofComposition;
    return withoutDuplicates([
      ...ofKeywords.filter(({ keyword }) => keyword === 'type'),
      ...ofLiterals,
      ...ofComposition,
      ...ofKeywords.filter(({ keyword }) => keyword !== 'type'),
      ...ofContent,
    ]);
  }

  #checkKeywords(schema: Schema, value: Json): Violations {
    const violations = this.#options.checkKeywords(schema, value);
    if (!violations || schema.unchecked || schema.unresolved) this.#skippedChecks++;
    return violations ?? NO_VIOLATIONS;
  }

  /** `allOf`, `$ref`, conditions, `not` and unions: the subschemas that apply to the same value. */
  #checkComposition({ all, conditions, not, unions }: Schema, value: Json): Violations {
    if (!all && !conditions && !not && !unions) return NO_VIOLATIONS;
    const checks = [
      () => this.#checkEach(all, (part) => this.check(part, value)),
      () => this.#checkEach(conditions, (condition) => this.#checkCondition(condition, value)),
      () => (not && this.test(not, value) ? this.#conflict('not', [not], value) : NO_VIOLATIONS),
      () => this.#checkEach(unions, (union) => this.#checkUnion(union, value)),
    ];
    return this.#checkEach(checks, (check) => check());
  }

  #checkCondition({ when, met, unmet }: Condition, value: Json): Violations {
    const holds = this.test(when, value);
    const outcome = holds ? met : unmet;
    return outcome && holds !== undefined ? this.check(outcome, value) : NO_VIOLATIONS;
  }

  #checkUnion({ exclusive, branches }: Union, value: Json): Violations {
    const results = branches.map((branch) => ({ branch, ...this.#evaluate(branch, value) }));
    if (results.every(({ valid }) => valid === false)) {
      return violationOf('anyOf', {
        branches: results.map(({ branch, violations }) => ({ at: branch.at, violations })),
      });
    }
    const matching = results.filter(({ valid }) => valid).map(({ branch }) => branch);
    return exclusive && matching.length > 1 ? this.#conflict('oneOf', matching, value) : NO_VIOLATIONS;
  }

  #conflict(keyword: string, schemas: Schema[], value: Json): Violations {
    const conflictingKeys = this.#options.failFast ? undefined : findConflictingKeys(schemas, value);
    return violationOf(keyword, { conflictingKeys });
  }

  /** Properties and items, and the keywords that Ajv would round wrongly or be too slow for. */
  #checkContent(schema: Schema, value: Json): Violations {
    if (Array.isArray(value)) return this.#checkArray(schema, value);
    if (isObject(value)) return this.#checkObject(schema, value);
    if (typeof value === 'number') return checkMultipleOf(schema, value);
    const { pattern } = schema.checks;
    if (typeof value !== 'string' || pattern === undefined) return NO_VIOLATIONS;
    return this.#testPattern(pattern, value) === false
      ? violationOf('pattern', { detail: pattern })
      : NO_VIOLATIONS;
  }

  #checkChild(schema: Schema | undefined, key: string | number, child: Json | undefined): Violations {
    if (!schema || child === undefined) return NO_VIOLATIONS;
    const violations = this.check(schema, child);
    if (this.#options.failFast) return violations;
    return violations.map((violation) => ({ ...violation, path: [String(key), ...violation.path] }));
  }

  #checkObject(schema: Schema, value: JsonObject): Violations {
    const violations = this.#checkProperties(schema, value);
    const { unevaluatedProperties } = schema;
    if (!unevaluatedProperties || this.#shouldStop(violations)) return violations;
    return violations.concat(
      this.#checkEach(this.#unevaluatedEntries(schema, value), ([key, child]) =>
        this.#checkAdditionalProperty(unevaluatedProperties, key, child),
      ),
    );
  }

  #checkProperties(schema: Schema, value: JsonObject): Violations {
    const { properties, patternProperties, additionalProperties, propertyNames } = schema;
    // A condition tests one key of an object that may have thousands. Only a full report needs the value's key order.
    if (this.#options.failFast && !patternProperties && !additionalProperties && !propertyNames)
      return this.#checkEach(properties?.keys(), (key) =>
        this.#checkChild(properties?.get(key), key, own(value, key)),
      );
    return this.#checkEach(Object.entries(value), ([key, child]) => {
      const hasBadName = propertyNames && this.test(propertyNames, key) === false;
      const violations = this.#checkProperty(schema, key, child);
      return hasBadName ? [...violationOf('propertyNames', { key }), ...violations] : violations;
    });
  }

  /** If a pattern cannot be run on the key, neither that pattern's schema nor `additionalProperties` applies. */
  #checkProperty(schema: Schema, key: string, child: Json): Violations {
    const declared = schema.properties?.get(key);
    const applicable = declared ? [declared] : [];
    let isAdditional = !declared;
    for (const [pattern, patternSchema] of schema.patternProperties ?? []) {
      const isMatch = this.#testPattern(pattern, key);
      if (isMatch) applicable.push(patternSchema);
      if (isMatch !== false) isAdditional = false;
    }
    return isAdditional && schema.additionalProperties
      ? this.#checkAdditionalProperty(schema.additionalProperties, key, child)
      : this.#checkEach(applicable, (each) => this.#checkChild(each, key, child));
  }

  #checkAdditionalProperty(schema: Schema, key: string, child: Json): Violations {
    return schema.types === 0
      ? violationOf('additionalProperties', { key })
      : this.#checkChild(schema, key, child);
  }

  #checkArray(schema: Schema, value: Json[]): Violations {
    const { prefixItems, items, unevaluatedItems } = schema;
    const limit = items?.types === 0 && prefixItems ? prefixItems.length : Infinity;
    const checks = [
      () =>
        this.#checkEach(value.slice(0, limit).entries(), ([index, item]) =>
          this.#checkChild(prefixItems?.[index] ?? items, index, item),
        ),
      () => (value.length > limit ? violationOf('maxItems', { limit }) : NO_VIOLATIONS),
      () => this.#checkContains(schema, value),
      () => checkUniqueItems(schema, value),
      () =>
        this.#checkEach(unevaluatedItems && this.#unevaluatedItems(schema, value), ([index, item]) =>
          this.#checkChild(unevaluatedItems, index, item),
        ),
    ];
    return this.#checkEach(checks, (check) => check());
  }

  /** An item with an unknown result counts towards the minimum, but not towards the maximum. */
  #checkContains({ contains }: Schema, value: Json[]): Violations {
    if (!contains) return NO_VIOLATIONS;
    const results = value.map((item) => this.test(contains.schema, item));
    const hasTooFew = results.filter((valid) => valid !== false).length < contains.min;
    const hasTooMany = results.filter(Boolean).length > (contains.max ?? Infinity);
    return hasTooFew || hasTooMany ? violationOf('contains') : NO_VIOLATIONS;
  }

  /** The subschemas whose keys and items count as evaluated, including those with an unknown result. */
  #appliedSubschemas(schema: Schema, value: Json): Schema[] {
    return reachable([schema], (part) => [
      ...(part.all ?? []),
      ...(part.unions ?? []).flatMap(({ branches }) => {
        const matching = branches.filter((branch) => this.test(branch, value) !== false);
        // If none matches, the union's own violation is the one to report.
        return matching.length > 0 ? matching : branches;
      }),
      ...(part.conditions ?? []).flatMap(({ when, met, unmet }) => {
        const holds = this.test(when, value);
        const applied = [...(holds === false ? [] : [when, met]), ...(holds ? [] : [unmet])];
        return applied.filter((each) => each !== undefined);
      }),
    ]);
  }

  #unevaluatedEntries(schema: Schema, value: JsonObject): [string, Json][] {
    const parts = this.#appliedSubschemas(schema, value);
    const evaluatesAll = (part: Schema): unknown =>
      part.unresolved || part.additionalProperties || (part !== schema && part.unevaluatedProperties);
    if (parts.some(evaluatesAll)) return [];
    const evaluates = ({ properties, patternProperties }: Schema, key: string): boolean =>
      properties?.has(key) ||
      [...(patternProperties?.keys() ?? [])].some((pattern) => this.#testPattern(pattern, key) !== false);
    return Object.entries(value).filter(([key]) => !parts.some((part) => evaluates(part, key)));
  }

  #unevaluatedItems(schema: Schema, value: Json[]): [number, Json][] {
    const parts = this.#appliedSubschemas(schema, value);
    const evaluatesAll = (part: Schema): unknown =>
      part.unresolved || part.items || (part !== schema && part.unevaluatedItems);
    if (parts.some(evaluatesAll)) return [];
    const evaluates = ({ prefixItems = [], contains }: Schema, index: number, item: Json): boolean =>
      index < prefixItems.length || (contains !== undefined && this.test(contains.schema, item) !== false);
    return [...value.entries()].filter(
      ([index, item]) => !parts.some((part) => evaluates(part, index, item)),
    );
  }
}
