import { isStructure, type Json } from '../../lib/json';
import { childPointer } from '../../lib/pointer';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { ANY, BOOLEAN, NUMBER, STRING, typeOf } from '../schema/type-set';
import { typesOf } from '../schema/types-of';
import type { ParsedValues } from './parsed-values';

/** Helm reads YAML 1.1, where a file mode such as `0644` is octal and `1_000` is a thousand. */
function helmInteger(text: string): number | undefined {
  const digits = text.replaceAll('_', '');
  const integer = Number.parseInt(digits, /^[+-]?0[0-7]+$/.test(digits) ? 8 : 10);
  return /^[+-]?\d+$/.test(digits) && Number.isSafeInteger(integer) ? integer + 0 : undefined;
}

function readScalar(value: Json, text: string, possibleSchemas: PossibleSchemas): Json {
  const stated = possibleSchemas.sources.map((schema) => typesOf([schema])).filter((types) => types !== ANY);
  const types = stated.reduce((all, each) => all | each, 0);
  // Where the schema is silent, only what is a number in every YAML version is read as one.
  const wantsNumber = !(types & STRING) && (typeof value === 'number' || types & NUMBER);
  const integer = wantsNumber ? helmInteger(text) : undefined;
  if (integer !== undefined) return integer;
  // Helm reads `yes` and `off` as booleans.
  if (typeof value === 'string') {
    return types & BOOLEAN && !(types & STRING) && /^[a-z]+$/i.test(text)
      ? /^(y|yes|on)$/i.test(text)
      : value;
  }
  const respelt = typeof value === 'number' && /\.|^[+-]?0\d/.test(text) && String(value) !== text;
  return types & STRING && (!(types & typeOf(value)) || respelt) ? text : value;
}

/** Lets the schema decide what unquoted text means: `tag: 1.10` stays "1.10" in a string field. */
export function asWritten(
  { value, written }: ParsedValues,
  possibleSchemas: PossibleSchemas,
): Json | undefined {
  const visit = (node: Json, pointer: string, place: PossibleSchemas): Json => {
    if (!isStructure(node)) {
      const text = written.get(pointer);
      return text === undefined ? node : readScalar(node, text, place);
    }
    if (Array.isArray(node))
      return node.map((item, index) => visit(item, childPointer(pointer, index), place.item(index)));
    return Object.fromEntries(
      Object.entries(node).map(([key, child]) => [
        key,
        visit(child, childPointer(pointer, key), place.key(key)),
      ]),
    );
  };
  return value === undefined ? undefined : visit(value, '', possibleSchemas);
}
