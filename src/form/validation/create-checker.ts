// The package's index would also bundle RJSF's error formatting, which we do not use.
import createAjvInstance from '@rjsf/validator-ajv8/lib/createAjvInstance.js';
import type { ErrorObject, ValidateFunction } from 'ajv';
import type { Json } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { Evaluator, type EvaluatorOptions } from '../schema/evaluator';
import { WIDER_FORMATS } from '../schema/formats';
import { normaliseSchema } from '../schema/normalise-schema';
import { nativePattern, testInLinearTime } from '../schema/patterns';
import { BOUNDS, COUNTS, type Schema } from '../schema/schema';
import { ANY, type TypeSet, typeNames } from '../schema/type-set';
import { NO_VIOLATIONS, type Violation, type Violations } from '../schema/value-checks';

export interface CheckRequest {
  /** Sent with the first request only. */
  schema?: { document: unknown };
  values: Json;
  /** Each `if` that the page could not decide: its schema pointer, and the object that it tests. */
  conditions: readonly { at: string; value: Json }[];
  /** Skip the checks that can take exponential time: formats, and patterns that RE2 cannot run. */
  skipSlowChecks: boolean;
}

export interface CheckReply {
  violations: Violation[];
  /** Whether each of the request's conditions holds, or `undefined` if unknown. */
  conditionResults: (boolean | undefined)[];
}

const KEYWORDS = [...BOUNDS, ...COUNTS, 'format', 'required'];

function toViolation({ keyword, params }: ErrorObject): Violation {
  return {
    path: [],
    keyword,
    key: params.missingProperty,
    limit: params.limit,
    detail: params.format,
    types: keyword === 'type' ? String(params.type).split(',') : undefined,
  };
}

/**
 * Checks a value's type, bounds, format and required keys with RJSF's Ajv validator. The keywords' values are passed as
 * `$data`, so Ajv compiles once per type. Compiling once per field takes seconds in a large schema.
 */
function createKeywordChecker(validateFormats: boolean): EvaluatorOptions['checkKeywords'] {
  const ajv = createAjvInstance(undefined, undefined, {
    $data: true,
    meta: false,
    validateSchema: false,
    validateFormats,
    ownProperties: true,
    verbose: false,
    messages: false,
    logger: false,
  });
  for (const [name, format] of Object.entries(WIDER_FORMATS)) ajv.addFormat(name, format);
  const fromData = Object.fromEntries(KEYWORDS.map((keyword) => [keyword, { $data: `1/checks/${keyword}` }]));
  const compiled = new Map<TypeSet, ValidateFunction>();
  const compile = (types: TypeSet): ValidateFunction =>
    ajv.compile({
      properties: { value: types === ANY ? fromData : { type: typeNames(types), ...fromData } },
    });

  return ({ types, checks }, value) => {
    const validate = cached(compiled, types, compile);
    if (!validate({ value, checks })) return (validate.errors ?? []).map(toViolation);
    return checks.format && !validateFormats ? undefined : NO_VIOLATIONS;
  };
}

function createOptions(skipSlowChecks: boolean): EvaluatorOptions {
  const nativePatterns = new Map<string, RegExp | undefined>();
  return {
    checkKeywords: createKeywordChecker(!skipSlowChecks),
    testPattern(pattern, text) {
      const native = cached(nativePatterns, pattern, nativePattern);
      if (!native) return undefined;
      return testInLinearTime(pattern, text) ?? (skipSlowChecks ? undefined : native.test(text));
    },
    failFast: false,
  };
}

/** Nested unions multiply. After this many violations, a union is reported without its branches. */
const MAX_DETAILED = 5000;

/** Makes the paths inside union branches start at the root too. */
function withAbsolutePaths(
  violations: Violations,
  prefix: string[] = [],
  counter = { count: 0 },
): Violation[] {
  return violations.map((violation) => {
    const path = [...prefix, ...violation.path];
    const detailed = ++counter.count < MAX_DETAILED ? violation.branches : undefined;
    const branches = detailed?.map(({ at, violations: own }) => ({
      at,
      violations: withAbsolutePaths(own, path, counter),
    }));
    return { ...violation, path, branches };
  });
}

/** Validates values against a schema. It uses `eval` and has no time limit, so a browser runs it only in a worker. */
export function createChecker(root: Schema, skipSlowChecks = false): (values: Json) => Violation[] {
  const options = createOptions(skipSlowChecks);
  return (values) => withAbsolutePaths(new Evaluator(options).check(root, values));
}

/** The validation worker's message handler. */
export function createCheckHandler(): (request: CheckRequest) => CheckReply {
  let current: { root: Schema; byPointer: Map<string, Schema>; options: EvaluatorOptions } | undefined;
  return ({ schema, values, conditions, skipSlowChecks }) => {
    const normalised = schema && normaliseSchema(schema.document);
    if (normalised?.ok) {
      const byPointer = new Map(normalised.schemas.map((each) => [each.at, each]));
      current = { root: normalised.root, byPointer, options: createOptions(skipSlowChecks) };
    }
    if (!current) return { violations: [], conditionResults: [] };
    const { root, byPointer, options } = current;
    const evaluator = new Evaluator(options);
    const conditionResults = conditions.map(({ at, value }) => {
      const when = byPointer.get(at);
      return when && evaluator.test(when, value);
    });
    return {
      violations: withAbsolutePaths(evaluator.check(root, values)),
      conditionResults,
    };
  };
}
