import type { Outline } from './outline';
import { OBJECT } from './type-set';
import { typesOf } from './types-of';

const MAX_FIELDS = 25_000;
const MAX_LEVELS = 200;
const sizes = new WeakMap<Outline, number>();

/** Counts the fields that come with an object unasked: those in its required or defaulted objects too. */
function sizeOf(outline: Outline, level: number): number {
  const known = sizes.get(outline);
  if (known !== undefined) return known;
  if (level > MAX_LEVELS) return Infinity;
  sizes.set(outline, 1);
  const required = new Set(outline.parts.flatMap((part) => part.checks.required ?? []));
  let size = 1;
  for (const [key, schema] of outline.parts.flatMap((part) => [...(part.properties ?? [])])) {
    const child = typesOf([schema]) & OBJECT ? outline.key(key) : undefined;
    const comesAlong = child && (required.has(key) || child.parts.some((part) => part.default !== undefined));
    size += comesAlong ? sizeOf(child, level + 1) : 1;
    if (size > MAX_FIELDS) break;
  }
  sizes.set(outline, size);
  return size;
}

/** Whether references multiply below this object into more fields than anyone could fill in. */
export function explodes(outline: Outline): boolean {
  return sizeOf(outline, 0) > MAX_FIELDS;
}
