import { customizeValidator } from '@rjsf/validator-ajv8';
import type { ErrorObject, SchemaValidateFunction, ValidateFunction } from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { isObject, type Json, own } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import { WIDER_FORMATS } from '../schema/formats';
import { allowsRedacted, REDACTED } from '../schema/matches';
import { normaliseSchema } from '../schema/normalise-schema';
import { nativePattern, testInLinearTime } from '../schema/patterns';
import type { Schema } from '../schema/schema';
import { alternativesOf, reachable } from '../schema/walk';
import { isUncertain, toAjvSchema } from './to-ajv-schema';
import { type AjvError, type CheckRequest, toViolations, type Violation } from './violation';

type Check = (schema: Schema, value: Json) => AjvError[];

function patternEngine(
  cautious: boolean,
): { code: string } & ((pattern: string) => { test(text: string): boolean }) {
  const engine = (pattern: string): { test(text: string): boolean; toString(): string } => ({
    test: (text) =>
      testInLinearTime(pattern, text) ?? (cautious || (nativePattern(pattern)?.test(text) ?? true)),
    toString: () => pattern,
  });
  return Object.assign(engine, { code: 'engine' });
}

const below = (prefix: string, errors: AjvError[]): AjvError[] =>
  errors.map((error) => ({ ...error, instancePath: prefix + error.instancePath }));

/** The present keys that these schemas require, but for those that all of several schemas require. */
function clashingKeys(schemas: Schema[], value: Json): string[] {
  const required = schemas.map((schema) =>
    reachable([schema], alternativesOf).flatMap((part) => part.checks.required ?? []),
  );
  const isCommon = (key: string): boolean =>
    schemas.length > 1 && required.every((keys) => keys.includes(key));
  return [...new Set(required.flat())].filter((key) => own(value, key) !== undefined && !isCommon(key));
}

function checkNot(check: Check, schema: Schema, value: Json): AjvError[] {
  if (check(schema, value).length > 0) return [];
  return [{ instancePath: '', keyword: 'not', params: { keys: clashingKeys([schema], value) } }];
}

function checkUnions(check: Check, schema: Schema, value: Json): AjvError[] {
  return (schema.unions ?? []).flatMap(({ exclusive, branches }): AjvError[] => {
    const results = branches.map((branch) => ({ branch, errors: check(branch, value) }));
    const passing = results.filter(({ errors }) => errors.length === 0).map(({ branch }) => branch);
    if (passing.length === 0) {
      const objections = results.map(({ branch, errors }) => ({ at: branch.at, errors }));
      return [{ instancePath: '', keyword: 'anyOf', params: {}, branches: objections }];
    }
    const several =
      exclusive && passing.length > 1 && passing.filter((branch) => !isUncertain(branch)).length > 1;
    return several
      ? [{ instancePath: '', keyword: 'oneOf', params: { keys: clashingKeys(passing, value) } }]
      : [];
  });
}

function checkProperties(check: Check, schema: Schema, value: Json): AjvError[] {
  return Object.entries(isObject(value) ? value : {}).flatMap(([key, child]) => {
    const property = schema.properties?.get(key);
    return property ? below(childPointer('', key), check(property, child)) : [];
  });
}

/** Checks values with RJSF's Ajv validator. It compiles code, so in a browser it runs only in the worker. */
export function createChecker(root: Schema, cautious = false): (values: Json) => Violation[] {
  const { ajv } = customizeValidator({
    AjvClass: Ajv2020,
    ajvOptionsOverrides: {
      meta: false,
      validateSchema: false,
      validateFormats: !cautious,
      ownProperties: true,
      verbose: false,
      messages: false,
      logger: false,
      code: { optimize: false, regExp: patternEngine(cautious) },
    },
  });
  for (const [name, format] of Object.entries(WIDER_FORMATS)) ajv.addFormat(name, format);
  const registered = new Map<number, Schema>();
  const compiled = new Map<Schema, ValidateFunction>();
  const compiledByText = new Map<string, ValidateFunction>();
  /** References can reach one value by countless routes; it is checked against each schema once. */
  let results = new Map<Schema, Map<Json, AjvError[]>>();

  const compile = (schema: Schema): ValidateFunction => {
    const level = toAjvSchema(schema, (target) => registered.set(target.id, target) && target.id);
    return cached(compiledByText, JSON.stringify(level), () => ajv.compile(level));
  };
  const check: Check = (schema, value) =>
    cached(
      cached(results, schema, () => new Map()),
      value,
      () => {
        if (value === REDACTED && allowsRedacted(schema)) return [];
        const validate = cached(compiled, schema, () => compile(schema));
        return validate(value) ? [] : distinct(validate.errors ?? []);
      },
    );

  const define = (keyword: string, run: Check): void => {
    const validate: SchemaValidateFunction = (id: number, value: Json, _parent, context) => {
      const schema = registered.get(id);
      const errors = schema ? run(schema, value) : [];
      // Ajv overwrites the path of a custom keyword's errors, so ours travel inside one.
      validate.errors = [
        {
          keyword: 'nested',
          params: {},
          instancePath: context?.instancePath,
          nested: errors,
        } as Partial<ErrorObject>,
      ];
      return errors.length === 0;
    };
    ajv.addKeyword({ keyword, validate });
  };
  define('subschema', check);
  define('noneOf', (schema, value) => checkNot(check, schema, value));
  define('unionsOf', (schema, value) => checkUnions(check, schema, value));
  define('propertiesOf', (schema, value) => checkProperties(check, schema, value));

  return (values) => {
    results = new Map();
    return toViolations(check(root, values));
  };
}

/** Unpacks nested errors, and keeps one of each. */
function distinct(errors: AjvError[]): AjvError[] {
  const flat = errors.flatMap((error) =>
    // What is wrong with a key's spelling is told by the `propertyNames` error that follows.
    error.nested
      ? error.schemaPath?.includes('/propertyNames/')
        ? []
        : below(error.instancePath, error.nested)
      : [error],
  );
  const byText = new Map(
    flat.map((error) => [
      JSON.stringify([error.instancePath, error.keyword, error.params, error.branches?.[0]?.at]),
      error,
    ]),
  );
  return [...byText.values()];
}

/** What the validation worker does with each message. */
export function createCheckHandler(): (request: CheckRequest) => Violation[] {
  let check: ((values: Json) => Violation[]) | undefined;
  return ({ schema, values, cautious }) => {
    if (schema) {
      const normalised = normaliseSchema(schema.document);
      check = normalised.ok ? createChecker(normalised.root, cautious) : undefined;
    }
    return check?.(values as Json) ?? [];
  };
}
