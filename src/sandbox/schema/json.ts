import { isObject, isStructure } from '../../lib/json';

export type JsonObject = Record<string, unknown>;

/** Reads own properties only, because keys such as `constructor` are data here. */
export function member(object: unknown, key: string): unknown {
  return isStructure(object) && Object.hasOwn(object, key) ? (object as JsonObject)[key] : undefined;
}

export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
