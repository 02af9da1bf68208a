import { customizeValidator } from '@rjsf/validator-ajv8';
import type { ErrorObject, SchemaValidateFunction, ValidateFunction } from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { isObject, type Json } from '../json/json';
import { cached } from '../json/memoise';
import { childPointer } from '../json/pointer';
import { REDACTED } from '../schema/matches';
import { nativePattern, testInLinearTime } from '../schema/patterns';
import type { Schema } from '../schema/schema';
import { isUncertain, toAjvSchema } from './to-ajv-schema';
import { type AjvError, toViolations } from './to-violations';
import type { Violation } from './violation';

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
    return several ? [{ instancePath: '', keyword: 'oneOf', params: {} }] : [];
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
        if (value === REDACTED && !schema.literals && schema.types !== 0) return [];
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
