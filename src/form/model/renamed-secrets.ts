import { isBlank } from '../../lib/json';
import type { Form } from './create-form';
import { changeEdit, type Edit } from './edit';
import { type Field, isContainer } from './field';

/** The ids of the fields whose answer was a secret and no longer has the name or flag that made it one. */
function exposedIds(before: Field, after: Field): string[] {
  if (before === after || after.secret) return [];
  if (before.secret) return !isContainer(after) && !isBlank(after.value) ? [after.id] : [];
  if (!isContainer(after) || after.value === undefined) return [];
  const earlier = new Map(before.children().map((child) => [child.segment, child]));
  return after.children().flatMap((child) => {
    const was = earlier.get(child.segment);
    return was ? exposedIds(was, child) : [];
  });
}

/** `edits` with `wasSecret` wherever they would expose a secret of `before`, as renaming its row does. */
export function keepingSecrets(form: Form, before: Field, edits: Edit | undefined): Edit | undefined {
  return exposedIds(before, form.resolve(edits)).reduce(
    (tree, id) => changeEdit(tree, id, (edit) => ({ ...edit, wasSecret: true })),
    edits,
  );
}
