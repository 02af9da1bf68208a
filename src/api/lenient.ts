import * as v from 'valibot';
import { httpUrl } from '../lib/http-url';

/** An optional property. Absent or malformed, it parses as undefined. */
export function maybe<T>(schema: v.GenericSchema<unknown, T>) {
  return v.fallback(v.optional(schema), undefined);
}

/** A list that drops its invalid entries. */
export function validItems<T>(schema: v.GenericSchema<unknown, T>) {
  return v.pipe(
    v.fallback(v.array(v.unknown()), []),
    v.transform((items): T[] =>
      items.map((item) => v.safeParse(schema, item)).flatMap((item) => (item.success ? [item.output] : [])),
    ),
  );
}

export const Text = v.pipe(v.string(), v.trim(), v.nonEmpty());

export const WebAddress = v.pipe(v.unknown(), v.transform(httpUrl), v.string());

/** Unix seconds that `Date` and `Intl` accept. */
export const Seconds = v.pipe(v.number(), v.minValue(0), v.maxValue(8e12));

/** Passed on untouched: Valibot's own records drop keys such as `constructor`. */
export const JsonObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);
