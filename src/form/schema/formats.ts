import { fullFormats } from 'ajv-formats/dist/formats.js';
import { isObject } from '../../lib/json';

/** As Go, Kubernetes and Prometheus write it: `30s`, `1h30m`, `1.5h`, `7d`. */
const UNIT_DURATION = /^[+-]?(0|((\d+(\.\d*)?|\.\d+) ?([nuµμm]?s|[mhdwy]))+)$/;
/** Ajv's version allows no sign and no fractions, and Pydantic writes both. */
const ISO_DURATION = /^-?P(?!$)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?(z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?$/i;

/** Formats that packages use more loosely than Ajv defines them. Shared by the page and the worker. */
export const WIDER_FORMATS = {
  duration: (text: string): boolean => UNIT_DURATION.test(text) || ISO_DURATION.test(text),
  // Pydantic and Zod give this name to a time of day with no zone.
  time: TIME,
  // Ajv's `url` refuses addresses within a cluster, such as `http://minio:9000`.
  url: fullFormats.uri,
};

const FORMATS: ReadonlyMap<string, unknown> = new Map(Object.entries({ ...fullFormats, ...WIDER_FORMATS }));

/** The format regexes backtrack, so the page tests only short text. */
const MAX_FORMAT_LENGTH = 256;

export const isKnownFormat = (name: string): boolean => FORMATS.has(name);

export function hasFormat(text: string, name: string | undefined): boolean | undefined {
  if (name === undefined) return true;
  if (text.length > MAX_FORMAT_LENGTH) return undefined;
  const format = FORMATS.get(name);
  if (isObject(format) && format.type === 'number') return true;
  const test: unknown = isObject(format) && 'validate' in format ? format.validate : format;
  if (test instanceof RegExp) return test.test(text);
  return typeof test !== 'function' || Boolean(test(text));
}
