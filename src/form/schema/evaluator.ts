import { isObject, type Json, type JsonObject, own } from '../../lib/json';
import { cached } from '../../lib/memoise';
import type { Condition, Schema, Union } from './schema';
import {
  checkLiterals,
  checkMultipleOf,
  checkUniqueItems,
  INVALID,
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

/**
 * Evaluates values against a schema graph, for both the page (`matches.ts`) and the validation worker. It avoids
 * `#private` members, which the build compiles to WeakMap lookups.
 */
export class Evaluator {
  private readonly options: EvaluatorOptions;
  private readonly cache: Map<Schema, Map<Json, Result>> | undefined;
  private budget: number;
  private skippedChecks = 0;

  constructor(options: EvaluatorOptions) {
    this.options = options;
    this.cache = options.budget === undefined ? new Map() : undefined;
    this.budget = options.budget ?? Infinity;
  }

  /** Returns `undefined` if the result depends on a skipped check, or if the budget ran out. */
  test(schema: Schema, value: Json): boolean | undefined {
    const { valid } = this.evaluate(schema, value);
    return this.budget < 0 ? undefined : valid;
  }

  check(schema: Schema, value: Json): Violations {
    return this.evaluate(schema, value).violations;
  }

  private evaluate(schema: Schema, value: Json): Result {
    if (--this.budget < 0) return UNKNOWN;
    const skippedBefore = this.skippedChecks;
    const results = this.cache && cached(this.cache, schema, () => new Map<Json, Result>());
    let result = results?.get(value);
    if (!result) {
      const violations = this.findViolations(schema, value);
      if (violations.length > 0) result = { valid: false, violations };
      else result = this.skippedChecks === skippedBefore ? VALID : UNKNOWN;
      results?.set(value, result);
    }
    // A failure is certain whatever was skipped, so only an unknown result counts for the enclosing schema.
    this.skippedChecks = result === UNKNOWN ? skippedBefore + 1 : skippedBefore;
    return result;
  }

  private shouldStop(violations: Violations): boolean {
    return this.options.failFast && violations.length > 0;
  }

  /** Appends to `found`, and returns whether to stop. */
  private collect(found: Violation[], violations: Violations): boolean {
    if (violations.length === 0) return false;
    for (const violation of violations) found.push(violation);
    return this.options.failFast;
  }

  private testPattern(pattern: string, text: string): boolean | undefined {
    const result = this.options.testPattern(pattern, text);
    if (result === undefined) this.skippedChecks++;
    return result;
  }

  /** Runs the cheapest checks first, and lists the most general violations first: a field shows only its first. */
  private findViolations(schema: Schema, value: Json): Violations {
    if (value === REDACTED && allowsRedacted(schema)) return NO_VIOLATIONS;
    if (schema.types === 0) return violationOf('false schema');
    const ofLiterals = checkLiterals(schema, value);
    if (this.shouldStop(ofLiterals)) return ofLiterals;
    const ofKeywords = this.checkKeywords(schema, value);
    if (this.shouldStop(ofKeywords)) return ofKeywords;
    const ofContent = this.checkContent(schema, value);
    if (this.shouldStop(ofContent)) return ofContent;
    const ofComposition = this.checkComposition(schema, value);
    if (this.options.failFast) return ofComposition;
    return withoutDuplicates([
      ...ofKeywords.filter(({ keyword }) => keyword === 'type'),
      ...ofLiterals,
      ...ofComposition,
      ...ofKeywords.filter(({ keyword }) => keyword !== 'type'),
      ...ofContent,
    ]);
  }

  private checkKeywords(schema: Schema, value: Json): Violations {
    const violations = this.options.checkKeywords(schema, value);
    if (!violations || schema.unchecked || schema.unresolved) this.skippedChecks++;
    return violations ?? NO_VIOLATIONS;
  }

  /** `allOf`, `$ref`, conditions, `not` and unions: the subschemas that apply to the same value. */
  private checkComposition({ all, conditions, not, unions }: Schema, value: Json): Violations {
    if (!all && !conditions && !not && !unions) return NO_VIOLATIONS;
    const found: Violation[] = [];
    for (const part of all ?? []) if (this.collect(found, this.check(part, value))) return found;
    for (const each of conditions ?? [])
      if (this.collect(found, this.checkCondition(each, value))) return found;
    if (not && this.test(not, value) && this.collect(found, this.conflict('not', [not], value))) return found;
    for (const union of unions ?? []) if (this.collect(found, this.checkUnion(union, value))) return found;
    return found;
  }

  private checkCondition({ when, met, unmet }: Condition, value: Json): Violations {
    const holds = this.test(when, value);
    const outcome = holds ? met : unmet;
    return outcome && holds !== undefined ? this.check(outcome, value) : NO_VIOLATIONS;
  }

  private checkUnion({ exclusive, branches }: Union, value: Json): Violations {
    const results = branches.map((branch) => this.test(branch, value));
    if (results.every((valid) => valid === false)) {
      if (this.options.failFast) return INVALID;
      const failures = branches.map((branch) => ({ at: branch.at, violations: this.check(branch, value) }));
      return violationOf('anyOf', { branches: failures });
    }
    const matching = branches.filter((_, index) => results[index]);
    return exclusive && matching.length > 1 ? this.conflict('oneOf', matching, value) : NO_VIOLATIONS;
  }

  private conflict(keyword: string, schemas: Schema[], value: Json): Violations {
    if (this.options.failFast) return INVALID;
    return violationOf(keyword, { conflictingKeys: findConflictingKeys(schemas, value) });
  }

  /** Properties and items, and the keywords that Ajv would round wrongly or be too slow for. */
  private checkContent(schema: Schema, value: Json): Violations {
    if (Array.isArray(value)) return this.checkArray(schema, value);
    if (isObject(value)) return this.checkObject(schema, value);
    if (typeof value === 'number') return checkMultipleOf(schema, value);
    const { pattern } = schema.checks;
    if (typeof value !== 'string' || pattern === undefined) return NO_VIOLATIONS;
    return this.testPattern(pattern, value) === false
      ? violationOf('pattern', { detail: pattern })
      : NO_VIOLATIONS;
  }

  private checkChild(schema: Schema | undefined, key: string | number, child: Json | undefined): Violations {
    if (!schema || child === undefined) return NO_VIOLATIONS;
    const violations = this.check(schema, child);
    if (this.options.failFast) return violations;
    return violations.map((violation) => ({ ...violation, path: [String(key), ...violation.path] }));
  }

  private checkObject(schema: Schema, value: JsonObject): Violations {
    const { properties, patternProperties, additionalProperties, propertyNames, unevaluatedProperties } =
      schema;
    const found: Violation[] = [];
    // A condition tests one key of an object that may have thousands. Only a full report needs the value's key order.
    if (this.options.failFast && !patternProperties && !additionalProperties && !propertyNames) {
      for (const [key, property] of properties ?? [])
        if (this.collect(found, this.checkChild(property, key, own(value, key)))) return found;
    } else {
      for (const [key, child] of Object.entries(value))
        if (this.collect(found, this.checkProperty(schema, key, child))) return found;
    }
    if (!unevaluatedProperties) return found;
    for (const [key, child] of this.unevaluatedEntries(schema, value))
      if (this.collect(found, this.checkAdditionalProperty(unevaluatedProperties, key, child))) return found;
    return found;
  }

  /** If a pattern cannot be run on the key, neither that pattern's schema nor `additionalProperties` applies. */
  private checkProperty(schema: Schema, key: string, child: Json): Violations {
    const { properties, patternProperties, additionalProperties, propertyNames } = schema;
    const hasBadName = propertyNames && this.test(propertyNames, key) === false;
    const found = hasBadName ? [...violationOf('propertyNames', { key })] : [];
    const declared = properties?.get(key);
    if (this.collect(found, this.checkChild(declared, key, child))) return found;
    let isAdditional = !declared;
    for (const [pattern, patternSchema] of patternProperties ?? []) {
      const isMatch = this.testPattern(pattern, key);
      if (isMatch && this.collect(found, this.checkChild(patternSchema, key, child))) return found;
      if (isMatch !== false) isAdditional = false;
    }
    if (isAdditional && additionalProperties)
      this.collect(found, this.checkAdditionalProperty(additionalProperties, key, child));
    return found;
  }

  private checkAdditionalProperty(schema: Schema, key: string, child: Json): Violations {
    return schema.types === 0
      ? violationOf('additionalProperties', { key })
      : this.checkChild(schema, key, child);
  }

  private checkArray(schema: Schema, value: Json[]): Violations {
    const { prefixItems, items, unevaluatedItems } = schema;
    const limit = items?.types === 0 && prefixItems ? prefixItems.length : Infinity;
    const found: Violation[] = [];
    for (const [index, item] of value.slice(0, limit).entries())
      if (this.collect(found, this.checkChild(prefixItems?.[index] ?? items, index, item))) return found;
    if (value.length > limit && this.collect(found, violationOf('maxItems', { limit }))) return found;
    if (this.collect(found, this.checkContains(schema, value))) return found;
    if (this.collect(found, checkUniqueItems(schema, value))) return found;
    if (!unevaluatedItems) return found;
    for (const [index, item] of this.unevaluatedItems(schema, value))
      if (this.collect(found, this.checkChild(unevaluatedItems, index, item))) return found;
    return found;
  }

  /** An item with an unknown result counts towards the minimum, but not towards the maximum. */
  private checkContains({ contains }: Schema, value: Json[]): Violations {
    if (!contains) return NO_VIOLATIONS;
    const results = value.map((item) => this.test(contains.schema, item));
    const hasTooFew = results.filter((valid) => valid !== false).length < contains.min;
    const hasTooMany = results.filter(Boolean).length > (contains.max ?? Infinity);
    return hasTooFew || hasTooMany ? violationOf('contains') : NO_VIOLATIONS;
  }

  /** The subschemas whose keys and items count as evaluated, including those with an unknown result. */
  private appliedSubschemas(schema: Schema, value: Json): Schema[] {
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

  private unevaluatedEntries(schema: Schema, value: JsonObject): [string, Json][] {
    const parts = this.appliedSubschemas(schema, value);
    const evaluatesAll = (part: Schema): unknown =>
      part.unresolved || part.additionalProperties || (part !== schema && part.unevaluatedProperties);
    if (parts.some(evaluatesAll)) return [];
    const evaluates = ({ properties, patternProperties }: Schema, key: string): boolean =>
      properties?.has(key) ||
      [...(patternProperties?.keys() ?? [])].some((pattern) => this.testPattern(pattern, key) !== false);
    return Object.entries(value).filter(([key]) => !parts.some((part) => evaluates(part, key)));
  }

  private unevaluatedItems(schema: Schema, value: Json[]): [number, Json][] {
    const parts = this.appliedSubschemas(schema, value);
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
