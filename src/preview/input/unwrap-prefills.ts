import { asWritten } from '../../form/files/as-written';
import type { ParsedValues } from '../../form/files/parsed-values';
import { isObject, own } from '../../form/json/json';
import { parsePointer, toPointer } from '../../form/json/pointer';
import { isWrapper, type Prefills, readPrefills } from '../../form/model/read-prefills';
import type { Outline } from '../../form/schema/outline';

/** Reads a seller's pre-fills, wrapped or not. Unquoted YAML means what the schema says, as in an import. */
export function unwrapPrefills({ value, written }: ParsedValues, outline: Outline): Prefills {
  const prefills = readPrefills(value, outline);
  const spellings = [...written].flatMap(([pointer, text]): [string, string][] => {
    const [key = '', inner, ...rest] = parsePointer(pointer);
    if (!isWrapper(own(value, key), outline, key)) return [[pointer, text]];
    return inner === 'value' ? [[toPointer([key, ...rest]), text]] : [];
  });
  const values = asWritten({ value: prefills.values, written: new Map(spellings) }, outline);
  return { ...prefills, values: isObject(values) ? values : {} };
}
