import { asWritten } from '../../form/files/as-written';
import type { ParsedValues } from '../../form/files/parsed-values';
import { isObject, type Json, type JsonObject, keysOf, own } from '../../form/json/json';
import { parsePointer, toPointer } from '../../form/json/pointer';
import { type Prefills, readPrefills } from '../../form/model/read-prefills';
import type { Outline } from '../../form/schema/outline';
import { OBJECT } from '../../form/schema/type-set';
import { typesOf } from '../../form/schema/types-of';

/** A seller may leave out `locked`. A lone `value` is a wrapper where the field cannot be an object. */
function completeWrapper(entry: Json, outline: Outline): Json {
  const isLone = isObject(entry) && keysOf(entry).join() === 'value';
  return isLone && !(typesOf(outline.sources) & OBJECT) ? { ...entry, locked: false } : entry;
}

/** Reads a seller's pre-fills, wrapped or not. Unquoted YAML means what the schema says, as in an import. */
export function unwrapPrefills({ value, written }: ParsedValues, outline: Outline): Prefills {
  const entries: JsonObject = Object.fromEntries(
    Object.entries(isObject(value) ? value : {}).map(([key, entry]) => [
      key,
      completeWrapper(entry, outline.key(key)),
    ]),
  );
  const prefills = readPrefills(entries);
  const spellings = [...written].flatMap(([pointer, text]): [string, string][] => {
    const [key = '', inner, ...rest] = parsePointer(pointer);
    const entry = own(entries, key);
    const isWrapped = typeof own(entry, 'locked') === 'boolean' && own(entry, 'value') !== undefined;
    if (!isWrapped) return [[pointer, text]];
    return inner === 'value' ? [[toPointer([key, ...rest]), text]] : [];
  });
  const values = asWritten({ value: prefills.values, written: new Map(spellings) }, outline);
  return { ...prefills, values: isObject(values) ? values : {} };
}
