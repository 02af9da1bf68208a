import { isObject, type Json, type JsonObject, mergeOver, setOwn } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { matches } from './matches';
import type { MergedSchema } from './merged-schema';

export interface Default {
  /** The default, if there is one and it fits. */
  value?: Json;
  /** There is a default, but it does not fit: source text, say. The package will supply the real one. */
  unfit?: boolean;
}

const writtenDefault = (schema: MergedSchema): Json | undefined =>
  schema.parts.find((part) => part.default !== undefined)?.default;

/** An object's default need not repeat what its required fields already default to. */
function completed(schema: MergedSchema, value: Json): Json {
  if (!isObject(value)) return value;
  const below: JsonObject = {};
  for (const key of schema.required) {
    const child = writtenDefault(schema.property(key));
    if (child !== undefined && !Object.hasOwn(value, key)) setOwn(below, key, child);
  }
  return mergeOver(below, value) ?? value;
}

export function fits(schema: MergedSchema, value: Json): boolean {
  return schema.parts.every((part) => matches(part, value));
}

export const defaultOf = memoise((schema: MergedSchema): Default => {
  const value = writtenDefault(schema);
  if (value === undefined) return {};
  return fits(schema, completed(schema, value)) ? { value } : { unfit: true };
});
