import { isStructure, type Json } from '../json/json';
import type { Outline } from './outline';
import { ARRAY, OBJECT } from './type-set';
import { typesOf } from './types-of';

const MAX_FIELDS = 25_000;
const MAX_LEVELS = 200;
const sizes = new WeakMap<Outline, number>();

/** Each object or list written in a default brings its own fields along. */
function sizeOfRows(value: Json | undefined, outline: Outline, level: number): number {
  let size = 0;
  for (const [key, child] of Object.entries(isStructure(value) ? value : {})) {
    if (!isStructure(child)) continue;
    const below = Array.isArray(value) ? outline.item(Number(key)) : outline.key(key);
    size += (outline.declares(key) ? 0 : sizeOf(below, level + 1)) + sizeOfRows(child, below, level + 1);
  }
  return size;
}

/** Counts the fields that come along unasked: with required or defaulted objects, tuples and default rows. */
function sizeOf(outline: Outline, level: number): number {
  const known = sizes.get(outline);
  if (known !== undefined) return known;
  if (level > MAX_LEVELS) return Infinity;
  sizes.set(outline, 1);
  const required = new Set(outline.parts.flatMap((part) => part.checks.required ?? []));
  let size = 1;
  for (const part of outline.parts) {
    size += sizeOfRows(part.default, outline, level);
    for (const index of part.prefixItems?.keys() ?? []) size += sizeOf(outline.item(index), level + 1);
    for (const [key, schema] of part.properties ?? []) {
      if (size > MAX_FIELDS) break;
      const child = typesOf([schema]) & (OBJECT | ARRAY) ? outline.key(key) : undefined;
      const comesAlong =
        child && (required.has(key) || child.parts.some((each) => each.default !== undefined));
      size += comesAlong ? sizeOf(child, level + 1) : 1;
    }
  }
  sizes.set(outline, size);
  return size;
}

/** Whether references multiply below this place into more fields than anyone could fill in. */
export function explodes(outline: Outline): boolean {
  return sizeOf(outline, 0) > MAX_FIELDS;
}
