import type { Field } from './field';

/** A form with up to this many fields is fully open. */
const SMALL_FORM = 40;

/** Counts a little past a small form and then stops. A list, a map or a repeat counts as one. */
export function isLarge(root: Field): boolean {
  let fields = 0;
  let sections = 0;
  const visit = (field: Field): void => {
    const hasFields =
      field.kind === 'object'
        ? field.schema.hasProperties
        : field.kind === 'list' && field.schema.tupleLength > 0;
    const isSection = field === root || (hasFields && !field.recursive);
    if (!isSection) fields++;
    else if (++sections <= SMALL_FORM * 8) {
      for (const child of field.children()) if (fields <= SMALL_FORM) visit(child);
    }
  };
  visit(root);
  return fields > SMALL_FORM || sections > SMALL_FORM * 8;
}

/** Whether the schema asks anything at all. Pre-fills that it does not describe are not questions. */
export function hasQuestions(root: Field): boolean {
  return (
    root.branchChoices.length > 0 ||
    root.schema.isMap ||
    root.children().some((child) => child.role !== 'undescribed')
  );
}
