import { isObject, type Json, sameJson } from '../../lib/json';
import type { Schema } from './schema';

/** One failed check. It never contains the value, which may be a secret. */
export interface Violation {
  /** Relative to the value that was checked. */
  path: string[];
  keyword: string;
  /** The key that is missing, not allowed, or badly named. */
  key?: string;
  /** The keys that exclude each other, or the index of a duplicate item. */
  conflictingKeys?: string[];
  limit?: number;
  /** The pattern, the format or the constant. */
  detail?: string;
  types?: string[];
  /** If no branch of a union matches: each branch's schema pointer and violations. */
  branches?: { at: string; violations: Violations }[];
}

export type Violations = readonly Violation[];

export const NO_VIOLATIONS: Violations = [];

export const violationOf = (keyword: string, details?: Partial<Violation>): Violations => [
  { path: [], keyword, ...details },
];

/** For callers that do not need to know which keyword failed. */
export const INVALID = violationOf('invalid');

export function checkLiterals({ literals }: Schema, value: Json): Violations {
  if (!literals || literals.some((literal) => sameJson(literal, value))) return NO_VIOLATIONS;
  return literals.length === 1
    ? violationOf('const', { detail: JSON.stringify(literals[0]) })
    : violationOf('enum');
}

/** A number's shortest decimal form, as its digits and the power of ten that scales them. */
function decimalOf(value: number): [bigint, number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (mantissa.split('.')[1]?.length ?? 0)];
}

/** Uses decimal digits, so 894784.94 is a multiple of 0.01. Tolerates rounding errors such as that of 0.1 + 0.2. */
function isMultipleOf(value: number, divisor: number): boolean {
  if (!Number.isFinite(value + divisor)) return true;
  const [divisorDigits, divisorPower] = decimalOf(divisor);
  return [value, Number.isInteger(value) ? value : Number(value.toPrecision(15))].some((candidate) => {
    const [digits, power] = decimalOf(candidate);
    const scale = 10n ** BigInt(Math.abs(power - divisorPower));
    return power > divisorPower
      ? (digits * scale) % divisorDigits === 0n
      : digits % (divisorDigits * scale) === 0n;
  });
}

export function checkMultipleOf({ checks: { multipleOf } }: Schema, value: number): Violations {
  if (multipleOf === undefined || isMultipleOf(value, multipleOf)) return NO_VIOLATIONS;
  return violationOf('multipleOf', { limit: multipleOf });
}

/** Serialises equal values identically, whatever the order of their keys. */
function canonical(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, child]) => JSON.stringify(key) + canonical(child));
  return `{${entries.sort().join()}}`;
}

/** Reads each item once. Ajv compares every pair. */
export function checkUniqueItems({ checks }: Schema, items: readonly Json[]): Violations {
  if (!checks.uniqueItems) return NO_VIOLATIONS;
  const seen = new Set<string>();
  const duplicate = items.findIndex((item) => seen.size === seen.add(canonical(item)).size);
  return duplicate < 0 ? NO_VIOLATIONS : violationOf('uniqueItems', { conflictingKeys: [String(duplicate)] });
}
