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

/** `0400` is 256 in a Helm file. Below ten, as in `07`, nothing can be mistaken. */
const LEADING_ZERO = /^[+-]?0+[1-9]\d+$/;

/** Reads full-width and Arabic digits and signs as ASCII, and drops what cannot be seen. `10²` stays as it is. */
function asciiNumber(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^\s!-~]/g, (character) => (INVISIBLE.test(character) ? '' : character))
    .replace('−', '-');
}

/** `pointGroups`: the customer's locale writes a thousand as `1.000`. */
function parseNumber(text: string, wholeOnly: boolean, pointGroups: () => boolean): Parsed {
  if (LEADING_ZERO.test(text)) return { problem: { code: 'leadingZero' } };
  const plainFraction = !wholeOnly && /^[+-]?\d+\.\d{3}$/.test(text) && !pointGroups();
  if (GROUPED.test(text) && !plainFraction) return { problem: { code: 'ambiguousNumber' } };
  if (!DECIMAL.test(text)) return { problem: { code: wholeOnly ? 'notWhole' : 'notNumber' } };
  const value = Number(text.replace(',', '.')) + 0;
  if (!isExact(text, value)) return { problem: { code: 'inexactNumber' } };
  return wholeOnly && !Number.isInteger(value) ? { problem: { code: 'notWhole' } } : { value };
}

/** What text could mean besides itself, in a field that also takes text. `1.10` is not the number 1.1. */
function otherReading(text: string, schema: MergedSchema): Json | undefined {
  if (schema.types & BOOLEAN && (text === 'true' || text === 'false')) return text === 'true';
  const number = Number(text) + 0;
  if (schema.types & NUMBER && /^(0|-?[1-9]\d*)$/.test(text) && Number.isSafeInteger(number)) return number;
  return schema.types & FRACTION && String(number) === text && isExact(text, number) ? number : undefined;
}

/** Text such as `0,5` or `0.50`, which is a number but not spelt as JSON would. */
function parseNumberOrText(text: string, schema: MergedSchema, pointGroups: () => boolean): Parsed {
  if (/^[+-]?0\d/.test(text)) return { value: text };
  const number = parseNumber(text, !(schema.types & FRACTION), pointGroups);
  if (!fits(schema, text)) return number;
  // A field that also takes booleans holds any scalar, such as an environment variable, where `0,1` is a list.
  const differsByComma = !(schema.types & BOOLEAN) && String(number.value) === text.replace(',', '.');
  return differsByComma && fits(schema, number.value ?? null) ? number : { value: text };
}

/** Turns typed text into a value of the field's type. Nothing typed gives no value. */
export function parseText(
  typed: string,
  schema: MergedSchema,
  keepExactly: boolean,
  pointGroups: () => boolean,
): Parsed {
  const trimmed = trimText(typed);
  if (!(schema.types & STRING)) {
    if (trimmed === '') return {};
    const value = otherReading(trimmed, schema);
    return typeof value === 'boolean'
      ? { value }
      : parseNumber(asciiNumber(trimmed), !(schema.types & FRACTION), pointGroups);
  }
  const digits = schema.types & NUMBER ? asciiNumber(trimmed) : '';
  const text = keepExactly ? typed : DECIMAL.test(digits) ? digits : trimmed;
  if (text === '') return {};
  const other = otherReading(text, schema);
  if (other === undefined && !keepExactly && schema.types & NUMBER && DECIMAL.test(text))
    return parseNumberOrText(text, schema, pointGroups);
  if (other === undefined || (keepExactly && String(other) !== text)) return { value: text };
  // Digits are an integer even out of bounds, or they would get round the bounds as text.
  return { value: Number.isInteger(other) || fits(schema, other) || !fits(schema, text) ? other : text };
}
