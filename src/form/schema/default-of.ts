import { isObject, type Json, type JsonObject, mergeOver, setOwn } from '../json/json';
import { memoise } from '../json/memoise';
import { matches } from './matches';
import type { Shape } from './shape';

export interface Default {
  /** The default, if there is one and it fits. */
  value?: Json;
  /** There is a default, but it does not fit: source text, say. The package will supply the real one. */
  unfit?: boolean;
}

const writtenDefault = (shape: Shape): Json | undefined =>
  shape.parts.find((part) => part.default !== undefined)?.default;

/** An object's default need not repeat what its required fields already default to. */
function completed(shape: Shape, value: Json): Json {
  if (!isObject(value)) return value;
  const below: JsonObject = {};
  for (const key of shape.required) {
    const child = writtenDefault(shape.property(key));
    if (child !== undefined && !Object.hasOwn(value, key)) setOwn(below, key, child);
  }
  return mergeOver(below, value) ?? value;
}

export function fits(shape: Shape, value: Json): boolean {
  return shape.parts.every((part) => matches(part, value));
}

export const defaultOf = memoise((shape: Shape): Default => {
  const value = writtenDefault(shape);
  if (value === undefined) return {};
  return fits(shape, completed(shape, value)) ? { value } : { unfit: true };
});
