import { isExact } from '../../lib/is-exact';
import type { Json } from '../../lib/json';
import { fits, type MergedSchema } from '../schema/merged-schema';
import { INVISIBLE, trimText } from '../schema/trim-text';
import { BOOLEAN, FRACTION, NUMBER, STRING } from '../schema/type-set';
import type { Problem } from './problem';

export interface Parsed {
  value?: Json;
  problem?: Problem;
}

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'\s]\d{3})+([.,]\d+)?$/;

/** Helm reads `0400` as octal 256. A single digit, as in `07`, is not ambiguous. */
const LEADING_ZERO = /^[+-]?0+[1-9]\d+$/;

/** Converts full-width and Arabic digits and signs to ASCII, and drops invisible characters. `10²` is unchanged. */
function asciiNumber(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^\s!-~]/g, (character) => (INVISIBLE.test(character) ? '' : character))
    .replace('−', '-');
}

/** `usesDotForThousands`: the customer's locale writes a thousand as `1.000`. */
function parseNumber(text: string, integerOnly: boolean, usesDotForThousands: () => boolean): Parsed {
  if (LEADING_ZERO.test(text)) return { problem: { code: 'leadingZero' } };
  const isPlainFraction = !integerOnly && /^[+-]?\d+\.\d{3}$/.test(text) && !usesDotForThousands();
  if (GROUPED.test(text) && !isPlainFraction) return { problem: { code: 'ambiguousNumber' } };
  if (!DECIMAL.test(text)) return { problem: { code: integerOnly ? 'notWhole' : 'notNumber' } };
  const value = Number(text.replace(',', '.')) + 0;
  if (!isExact(text, value)) return { problem: { code: 'inexactNumber' } };
  return integerOnly && !Number.isInteger(value) ? { problem: { code: 'notWhole' } } : { value };
}

/** The boolean or number that text spells exactly, if the field allows it. `1.10` is not the number 1.1. */
function parseNonString(text: string, schema: MergedSchema): Json | undefined {
  if (schema.types & BOOLEAN && (text === 'true' || text === 'false')) return text === 'true';
  const number = Number(text) + 0;
  if (schema.types & NUMBER && /^(0|-?[1-9]\d*)$/.test(text) && Number.isSafeInteger(number)) return number;
  return schema.types & FRACTION && String(number) === text && isExact(text, number) ? number : undefined;
}

/** Parses text such as `0,5` or `0.50`: a number, but not in the form that JSON would write. */
function parseNumberOrText(text: string, schema: MergedSchema, usesDotForThousands: () => boolean): Parsed {
  if (/^[+-]?0\d/.test(text)) return { value: text };
  const number = parseNumber(text, !(schema.types & FRACTION), usesDotForThousands);
  if (!fits(schema, text)) return number;
  // A field that also takes booleans holds any scalar, such as an environment variable, where `0,1` is a list.
  const differsByComma = !(schema.types & BOOLEAN) && String(number.value) === text.replace(',', '.');
  return differsByComma && fits(schema, number.value ?? null) ? number : { value: text };
}

/** Parses typed text into a value of the field's type. Empty text gives no value. */
export function parseText(
  typed: string,
  schema: MergedSchema,
  keepExactly: boolean,
  usesDotForThousands: () => boolean,
): Parsed {
  const trimmed = trimText(typed);
  if (!(schema.types & STRING)) {
    if (trimmed === '') return {};
    const value = parseNonString(trimmed, schema);
    return typeof value === 'boolean'
      ? { value }
      : parseNumber(asciiNumber(trimmed), !(schema.types & FRACTION), usesDotForThousands);
  }
  const digits = schema.types & NUMBER ? asciiNumber(trimmed) : '';
  const text = keepExactly ? typed : DECIMAL.test(digits) ? digits : trimmed;
  if (text === '') return {};
  const nonString = parseNonString(text, schema);
  if (nonString === undefined && !keepExactly && schema.types & NUMBER && DECIMAL.test(text))
    return parseNumberOrText(text, schema, usesDotForThousands);
  if (nonString === undefined || (keepExactly && String(nonString) !== text)) return { value: text };
  // Digits are an integer even if out of bounds, or they would bypass the bounds as text.
  const prefersNonString = Number.isInteger(nonString) || fits(schema, nonString) || !fits(schema, text);
  return { value: prefersNonString ? nonString : text };
}
