import { MAX_DEPTH } from './limits';
import type { Schema } from './schema';
import { inPlaceOf } from './walk';

const MAX_CHAIN = MAX_DEPTH * 2;

/**
 * Unlinks schemas that lead back to themselves, or on and on, without descending into the value, and returns
 * them. Everything that follows in-place links can then recurse freely.
 */
export function cutLoops(schemas: readonly Schema[]): Schema[] {
  const heights = new Map<Schema, number>();
  const cut: Schema[] = [];

  function heightOf(schema: Schema, depth: number): number {
    if (!schema.all && !schema.unions && !schema.conditions && !schema.not) return 0;
    const known = heights.get(schema);
    if (known !== undefined) return known;
    if (depth > MAX_CHAIN) return Infinity;
    heights.set(schema, Infinity);
    let height = inPlaceOf(schema).reduce((most, next) => Math.max(most, 1 + heightOf(next, depth + 1)), 0);
    if (height > MAX_CHAIN) {
      schema.all = schema.unions = schema.conditions = schema.not = undefined;
      schema.unresolved = true;
      cut.push(schema);
      height = 0;
    }
    heights.set(schema, height);
    return height;
  }

  for (const schema of schemas) heightOf(schema, 0);
  return cut;
}
