import { isObject, type Json } from '../../lib/json';
import type { Judge } from './applicators';
import { hasFormat } from './formats';
import type { Checks } from './schema';

/** A number's shortest decimal form, as its digits and the power of ten that scales them. */
function decimalOf(value: number): [bigint, number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (mantissa.split('.')[1]?.length ?? 0)];
}

/** Decided on the decimal digits, so 894784.94 is a multiple of 0.01. A sum's rounding, as in 0.1 + 0.2, is forgiven. */
export function isMultipleOf(value: number, divisor: number): boolean {
  if (!Number.isFinite(value + divisor)) return true;
  const [divisorDigits, divisorPower] = decimalOf(divisor);
  return [value, Number.isInteger(value) ? value : Number(value.toPrecision(15))].some((reading) => {
    const [digits, power] = decimalOf(reading);
    const scale = 10n ** BigInt(Math.abs(power - divisorPower));
    return power > divisorPower
      ? (digits * scale) % divisorDigits === 0n
      : digits % (divisorDigits * scale) === 0n;
  });
}

/** The same text for equal values, whatever the order of their keys. */
function canonical(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, child]) => JSON.stringify(key) + canonical(child));
  return `{${entries.sort().join()}}`;
}

/** The index of the first item that equals an earlier one, or -1. It reads each item once. */
export function firstRepeat(items: readonly Json[]): number {
  const seen = new Set<string>();
  return items.findIndex((item) => seen.size === seen.add(canonical(item)).size);
}

export const between = (size: number, min = -Infinity, max = Infinity): boolean => size >= min && size <= max;

/** No verdict if all that is left is a format that cannot run on the page's thread. */
export function passesChecks(checks: Checks, value: Json, judge: Judge): boolean | undefined {
  if (typeof value === 'number') {
    return (
      between(value, checks.minimum, checks.maximum) &&
      value > (checks.exclusiveMinimum ?? -Infinity) &&
      value < (checks.exclusiveMaximum ?? Infinity) &&
      (checks.multipleOf === undefined || isMultipleOf(value, checks.multipleOf))
    );
  }
  if (typeof value === 'string') {
    return (
      between([...value].length, checks.minLength, checks.maxLength) &&
      (checks.pattern === undefined || judge.pattern(checks.pattern, value) !== false) &&
      hasFormat(value, checks.format)
    );
  }
  if (Array.isArray(value)) {
    return (
      between(value.length, checks.minItems, checks.maxItems) &&
      !(checks.uniqueItems && firstRepeat(value) >= 0)
    );
  }
  if (!isObject(value)) return true;
  const counted = checks.minProperties !== undefined || checks.maxProperties !== undefined;
  return (
    (checks.required ?? []).every((name) => Object.hasOwn(value, name)) &&
    (!counted || between(Object.keys(value).length, checks.minProperties, checks.maxProperties))
  );
}
