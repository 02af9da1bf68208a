import { isObject, own } from '../../lib/json';
import { parsePointer, toPointer } from '../../lib/pointer';
import { isWrapper, type Prefills, readPrefills } from '../model/read-prefills';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { asWritten } from './as-written';
import type { ParsedValues } from './parsed-values';

/** Reads a seller's pre-fills, wrapped or not. Unquoted YAML means what the schema says, as in an import. */
export function unwrapPrefills({ value, written }: ParsedValues, possibleSchemas: PossibleSchemas): Prefills {
  const prefills = readPrefills(value, possibleSchemas);
  const spellings = [...written].flatMap(([pointer, text]): [string, string][] => {
    const [key = '', inner, ...rest] = parsePointer(pointer);
    if (!isWrapper(own(value, key), possibleSchemas, key)) return [[pointer, text]];
    return inner === 'value' ? [[toPointer([key, ...rest]), text]] : [];
  });
  const values = asWritten({ value: prefills.values, written: new Map(spellings) }, possibleSchemas);
  return { ...prefills, values: isObject(values) ? values : {} };
}
