import { isStructure, type Json } from '../../lib/json';
import type { PossibleSchemas } from './possible-schemas';
import { ARRAY, OBJECT } from './type-set';
import { typesOf } from './types-of';

const MAX_FIELDS = 25_000;
const MAX_LEVELS = 200;
const sizes = new WeakMap<PossibleSchemas, number>();

/** Counts the fields of the rows that a default lists. */
function sizeOfRows(value: Json | undefined, possibleSchemas: PossibleSchemas, level: number): number {
  let size = 0;
  for (const [key, child] of Object.entries(isStructure(value) ? value : {})) {
    if (!isStructure(child)) continue;
    const below = Array.isArray(value) ? possibleSchemas.item(Number(key)) : possibleSchemas.key(key);
    size +=
      (possibleSchemas.declares(key) ? 0 : sizeOf(below, level + 1)) + sizeOfRows(child, below, level + 1);
  }
  return size;
}

/** Counts the fields that exist before any answer: those of required or defaulted objects, tuples and default rows. */
function sizeOf(possibleSchemas: PossibleSchemas, level: number): number {
  const known = sizes.get(possibleSchemas);
  if (known !== undefined) return known;
  if (level > MAX_LEVELS) return Infinity;
  sizes.set(possibleSchemas, 1);
  const required = new Set(possibleSchemas.parts.flatMap((part) => part.checks.required ?? []));
  let size = 1;
  for (const part of possibleSchemas.parts) {
    size += sizeOfRows(part.default, possibleSchemas, level);
    for (const index of part.prefixItems?.keys() ?? [])
      size += sizeOf(possibleSchemas.item(index), level + 1);
    for (const [key, schema] of part.properties ?? []) {
      if (size > MAX_FIELDS) break;
      const child = typesOf([schema]) & (OBJECT | ARRAY) ? possibleSchemas.key(key) : undefined;
      const comesAlong =
        child && (required.has(key) || child.parts.some((each) => each.default !== undefined));
      size += comesAlong ? sizeOf(child, level + 1) : 1;
    }
  }
  sizes.set(possibleSchemas, size);
  return size;
}

/** Whether references multiply below this field into more fields than anyone could fill in. */
export function explodes(possibleSchemas: PossibleSchemas): boolean {
  return sizeOf(possibleSchemas, 0) > MAX_FIELDS;
}
