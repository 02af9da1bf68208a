// The package's index also brings RJSF's error formatting, which we do not use, into the worker.
import createAjvInstance from '@rjsf/validator-ajv8/lib/createAjvInstance.js';
import type { ErrorObject, ValidateFunction } from 'ajv';
import type { Json } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { WIDER_FORMATS } from '../schema/formats';
import { BOUNDS, COUNTS, type Schema } from '../schema/schema';
import { ANY, type TypeSet, typeNames } from '../schema/type-set';
import type { Violation } from './violation';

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
 * Checks a value's type, bounds, format and required keys with RJSF's Ajv validator. The keywords' values reach it as
 * `$data`, so that it compiles once for each type and not once for each field, which took seconds in a large schema.
 */
export function createKeywordChecker(validateFormats: boolean): (schema: Schema, value: Json) => Violation[] {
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
    return validate({ value, checks }) ? [] : (validate.errors ?? []).map(toViolation);
  };
}
