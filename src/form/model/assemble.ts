import { isObject, type Json, type JsonObject, setOwn } from '../../lib/json';
import type { Field } from './field';

type ValueKey = 'value' | 'valueToCheck';

export function assembleObject(children: readonly Field[], valueKey: ValueKey): JsonObject {
  const object: JsonObject = {};
  for (const child of children) {
    const value = child[valueKey];
    if (value === undefined || child.keyProblem) continue;
    if (child.role !== 'whole-form') setOwn(object, child.name, value);
    else if (isObject(value)) for (const [key, entry] of Object.entries(value)) setOwn(object, key, entry);
  }
  return object;
}

/** The rows that make up the list that is sent. A blank row is dropped; a blank tuple position is sent as `null`. */
export function sentRows(children: readonly Field[]): Field[] {
  const last = children.findLastIndex((child) => child.value !== undefined);
  return children
    .slice(0, last + 1)
    .filter((child) => child.value !== undefined || child.role === 'tuple-item');
}

export function assembleList(children: readonly Field[], valueKey: ValueKey): Json[] {
  return sentRows(children).map((child) => child[valueKey] ?? null);
}
