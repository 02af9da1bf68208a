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

/** A row that waits for its secret keeps its position, so that the paths of the rows after it stay true. */
const takesPosition = ({ value, required, edit }: Field): boolean =>
  value !== undefined || (required && edit?.retype === true);

/** The rows that make up the list that is sent. A blank row is dropped; a blank tuple position is sent as `null`. */
export function sentRows(children: readonly Field[]): Field[] {
  const last = children.findLastIndex(takesPosition);
  return children.slice(0, last + 1).filter((child) => takesPosition(child) || child.role === 'tuple-item');
}

export function assembleList(children: readonly Field[], valueKey: ValueKey): Json[] {
  return sentRows(children).map((child) => child[valueKey] ?? null);
}
