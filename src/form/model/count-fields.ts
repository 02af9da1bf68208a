import { cached } from '../../lib/memoise';
import type { Field } from './field';

/** A form with up to this many fields is shown whole. */
export const SMALL_FORM = 12;
/** Empty sections can nest endlessly, so they have a limit too. */
const SECTIONS_PER_FIELD = 8;

/** An object or tuple whose fields the schema names. A list, a map or a recursion counts as one field. */
export function hasNamedFields({ role, kind, schema, recursive }: Field): boolean {
  if (role === 'root') return true;
  return !recursive && (kind === 'object' ? schema.hasProperties : kind === 'list' && schema.tupleLength > 0);
}

/** Stops counting at `limit`, so it is fast on any schema. */
export function hasMoreFieldsThan(section: Field, limit: number): boolean {
  let fields = 0;
  let sections = 0;
  const exceeds = (field: Field): boolean => {
    if (field !== section && !hasNamedFields(field)) return field.role !== 'hidden' && ++fields > limit;
    return ++sections > limit * SECTIONS_PER_FIELD || field.children().some(exceeds);
  };
  return exceeds(section);
}

export const isLarge = (root: Field): boolean => hasMoreFieldsThan(root, SMALL_FORM);

const counts = new WeakMap<object, number>();

export function countFields(field: Field): number {
  if (!hasNamedFields(field)) return field.role === 'hidden' ? 0 : 1;
  // A chart can reuse a definition thousands of times, so the count of an unused field is cached by schema.
  return cached(counts, field.value === undefined ? field.schema : field, () =>
    field.children().reduce((sum, child) => sum + countFields(child), 0),
  );
}

/** Whether the schema asks anything at all. Pre-fills that it does not describe are not questions. */
export function hasQuestions(root: Field): boolean {
  return (
    root.branchChoices.length > 0 ||
    root.schema.isMap ||
    root.children().some((child) => child.role !== 'undescribed')
  );
}
