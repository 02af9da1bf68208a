import { isObject, type Json } from '../../lib/json';
import { FORMATS } from './formats';
import { testInLinearTime } from './patterns';
import type { Checks } from './schema';

/** The format expressions backtrack, so only short text meets them here. */
const MAX_FORMAT_LENGTH = 256;

export const isKnownFormat = (name: string): boolean => FORMATS.has(name);

function hasFormat(text: string, name: string | undefined): boolean {
  if (name === undefined || text.length > MAX_FORMAT_LENGTH) return true;
  const format = FORMATS.get(name);
  if (isObject(format) && format.type === 'number') return true;
  const test: unknown = isObject(format) && 'validate' in format ? format.validate : format;
  if (test instanceof RegExp) return test.test(text);
  return typeof test !== 'function' || Boolean(test(text));
}

const between = (size: number, min = -Infinity, max = Infinity): boolean => size >= min && size <= max;

/** No verdict if all that is left is a pattern that cannot run on the page's thread. */
export function passesChecks(checks: Checks, value: Json): boolean | undefined {
  if (typeof value === 'number') {
    const steps = value / (checks.multipleOf ?? Number.NaN);
    return (
      between(value, checks.minimum, checks.maximum) &&
      value > (checks.exclusiveMinimum ?? -Infinity) &&
      value < (checks.exclusiveMaximum ?? Infinity) &&
      !(Math.abs(steps - Math.round(steps)) > 1e-8)
    );
  }
  if (typeof value === 'string') {
    return (
      between([...value].length, checks.minLength, checks.maxLength) &&
      hasFormat(value, checks.format) &&
      (checks.pattern === undefined || testInLinearTime(checks.pattern, value))
    );
  }
  if (Array.isArray(value)) {
    return (
      between(value.length, checks.minItems, checks.maxItems) &&
      (!checks.uniqueItems || new Set(value.map((item) => JSON.stringify(item))).size === value.length)
    );
  }
  if (!isObject(value)) return true;
  const counted = checks.minProperties !== undefined || checks.maxProperties !== undefined;
  return (
    (checks.required ?? []).every((name) => Object.hasOwn(value, name)) &&
    (!counted || between(Object.keys(value).length, checks.minProperties, checks.maxProperties))
  );
}
