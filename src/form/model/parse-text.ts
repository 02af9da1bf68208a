import { isExact } from '../../lib/is-exact';
import type { Json } from '../../lib/json';
import { fits } from '../schema/default-of';
import type { MergedSchema } from '../schema/merged-schema';
import { BOOLEAN, FRACTION, NUMBER, STRING } from '../schema/type-set';
import type { Problem } from './problem';

export interface Parsed {
  value?: Json;
  problem?: Problem;
}

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'\s]\d{3})+([.,]\d+)?$/;

/** `pointGroups`: the customer's locale writes a thousand as `1.000`. */
function parseNumber(typed: string, wholeOnly: boolean, pointGroups: () => boolean): Parsed {
  const text = typed.normalize('NFKC').replace('−', '-');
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
  if (schema.types & NUMBER && /^-?\d+$/.test(text) && Number.isSafeInteger(number)) return number;
  return schema.types & FRACTION && String(number) === text && isExact(text, number) ? number : undefined;
}

/** Text such as `0,5` or `0.50`, which is a number but not spelt as JSON would. */
function parseNumberOrText(text: string, schema: MergedSchema, pointGroups: () => boolean): Parsed {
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
  const trimmed = typed.trim();
  if (!(schema.types & STRING)) {
    if (trimmed === '') return {};
    const value = otherReading(trimmed, schema);
    return typeof value === 'boolean'
      ? { value }
      : parseNumber(trimmed, !(schema.types & FRACTION), pointGroups);
  }
  const text = keepExactly ? typed : trimmed;
  if (text === '') return {};
  const other = otherReading(text, schema);
  if (other === undefined && !keepExactly && schema.types & NUMBER && DECIMAL.test(text))
    return parseNumberOrText(text, schema, pointGroups);
  if (other === undefined || (keepExactly && String(other) !== text)) return { value: text };
  // Digits are an integer even out of bounds, or they would get round the bounds as text.
  return { value: Number.isInteger(other) || fits(schema, other) || !fits(schema, text) ? other : text };
}
