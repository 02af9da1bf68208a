import { isExact } from '../json/is-exact';
import type { Json } from '../json/json';
import { fits } from '../schema/default-of';
import type { Shape } from '../schema/shape';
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
function otherReading(text: string, shape: Shape): Json | undefined {
  if (shape.types & BOOLEAN && (text === 'true' || text === 'false')) return text === 'true';
  const number = Number(text) + 0;
  if (shape.types & NUMBER && /^-?\d+$/.test(text) && Number.isSafeInteger(number)) return number;
  return shape.types & FRACTION && String(number) === text && isExact(text, number) ? number : undefined;
}

/** Text such as `0,5` or `0.50`, which is a number but not spelt as JSON would. */
function parseNumberOrText(text: string, shape: Shape, pointGroups: () => boolean): Parsed {
  const number = parseNumber(text, !(shape.types & FRACTION), pointGroups);
  if (!fits(shape, text)) return number;
  // A field that also takes booleans holds any scalar, such as an environment variable, where `0,1` is a list.
  const differsByComma = !(shape.types & BOOLEAN) && String(number.value) === text.replace(',', '.');
  return differsByComma && fits(shape, number.value ?? null) ? number : { value: text };
}

/** Turns typed text into a value of the field's type. Nothing typed gives no value. */
export function parseText(
  typed: string,
  shape: Shape,
  keepExactly: boolean,
  pointGroups: () => boolean,
): Parsed {
  const trimmed = typed.trim();
  if (!(shape.types & STRING)) {
    if (trimmed === '') return {};
    const value = otherReading(trimmed, shape);
    return typeof value === 'boolean'
      ? { value }
      : parseNumber(trimmed, !(shape.types & FRACTION), pointGroups);
  }
  const text = keepExactly ? typed : trimmed;
  if (text === '') return {};
  const other = otherReading(text, shape);
  if (other === undefined && !keepExactly && shape.types & NUMBER && DECIMAL.test(text))
    return parseNumberOrText(text, shape, pointGroups);
  if (other === undefined || (keepExactly && String(other) !== text)) return { value: text };
  // Digits are an integer even out of bounds, or they would get round the bounds as text.
  return { value: Number.isInteger(other) || fits(shape, other) || !fits(shape, text) ? other : text };
}
