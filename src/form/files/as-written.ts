import { isStructure, type Json } from '../json/json';
import { childPointer } from '../json/pointer';
import type { Outline } from '../schema/outline';
import { ANY, BOOLEAN, STRING, typeOf } from '../schema/type-set';
import { typesOf } from '../schema/types-of';
import type { ParsedValues } from './parsed-values';

function readScalar(value: Json, text: string, outline: Outline): Json {
  const stated = outline.sources.map((schema) => typesOf([schema])).filter((types) => types !== ANY);
  const types = stated.reduce((all, each) => all | each, 0);
  // Helm reads `yes` and `off` as booleans.
  if (typeof value === 'string') {
    return types & BOOLEAN && !(types & STRING) && /^[a-z]+$/i.test(text)
      ? /^(y|yes|on)$/i.test(text)
      : value;
  }
  const respelt = typeof value === 'number' && text.includes('.') && String(value) !== text;
  return types & STRING && (!(types & typeOf(value)) || respelt) ? text : value;
}

/** Lets the schema decide what unquoted text means: `tag: 1.10` stays "1.10" in a string field. */
export function asWritten({ value, written }: ParsedValues, outline: Outline): Json | undefined {
  const visit = (node: Json, pointer: string, place: Outline): Json => {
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
  return value === undefined ? undefined : visit(value, '', outline);
}
