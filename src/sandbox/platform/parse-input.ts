import * as v from 'valibot';
import { isObject, isStructure } from '../../lib/json';
import type { JsonObject } from '../schema/json';
import { type ErrorDetail, type ErrorStatus, HttpError } from './http-error';

// Deeper than any real schema, but shallow enough to serialise a response without a stack overflow.
export const MAX_DEPTH = 1000;

/** Any JSON object, untouched: Valibot's own records drop keys such as `constructor`. */
export const AnyObject = v.custom<JsonObject>(isObject, 'must be an object');

export function textOfLength(min: number, max: number): v.GenericSchema<string> {
  const message = `must be text of ${min} to ${max} characters`;
  // The contract counts code points, not UTF-16 units.
  const isValid = (text: string): boolean => [...text].length >= min && [...text].length <= max;
  return v.pipe(v.string(message), v.check(isValid, message));
}

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> {
  const message = `must be a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ' up'}`;
  const isValid = (number: number): boolean => Number.isInteger(number) && number >= min && number <= max;
  return v.pipe(v.number(message), v.check(isValid, message));
}

export const Email = v.pipe(
  textOfLength(3, 254),
  v.regex(/^[^\s@,;]+@[^\s@,;]+$/, 'must be one email address'),
);

/** Parses the input, or throws an HttpError that names each invalid key. */
export function parseInput<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  status: ErrorStatus = 422,
): v.InferOutput<Schema> {
  if (!isObject(input)) throw new HttpError(status, 'Expected an object of keys and values.');
  if (exceedsMaxDepth(input))
    throw new HttpError(status, `Values may be nested ${MAX_DEPTH} levels deep at most.`);
  const result = v.safeParse(schema, input, { message: issueMessage });
  if (result.success) return result.output;
  throw new HttpError(status, result.issues.map(toErrorDetail));
}

export function parseJson(text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch {
    throw new HttpError(422, 'The body is not valid JSON.');
  }
}

function exceedsMaxDepth(input: JsonObject): boolean {
  let level: object[] = [input];
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    level = level.flatMap(Object.values).filter(isStructure);
  }
  return level.length > 0;
}

function issueMessage({ expected, received, type }: v.BaseIssue<unknown>): string {
  if (expected === 'never') return 'is not a known key';
  if (received === 'undefined') return 'is required';
  if (expected === 'string') return 'must be text';
  if (expected === 'boolean') return 'must be true or false';
  if (expected === 'Array') return 'must be a list';
  if (expected === 'Object') return 'must be an object';
  if (expected?.startsWith('(')) return `must be one of ${expected.slice(1, -1).replaceAll(' |', ',')}`;
  return expected ? `must be ${expected}` : `is not a valid ${type}`;
}

function toErrorDetail(issue: v.BaseIssue<unknown>): ErrorDetail {
  const path = issue.path?.map(({ key }) => String(key)) ?? [];
  return { message: `${path.join('.') || 'The input'} ${issue.message}.`, path };
}
