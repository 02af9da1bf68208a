import { memoise } from '../../lib/memoise';
import { type Path, parentPointer, parsePointer } from '../../lib/pointer';
import type { Position } from '../secrets/detect';
import { sentRows } from './assemble';
import { type Field, isContainer } from './field';

/** The fields from just below the root down to `id`, as far as they exist now. */
export function trailTo(root: Field, id: string): Field[] {
  const trail: Field[] = [];
  for (const segment of parsePointer(id)) {
    const next = (trail.at(-1) ?? root).children().find((child) => child.segment === segment);
    if (!next) break;
    trail.push(next);
  }
  return trail;
}

export function fieldById(root: Field, id: string): Field | undefined {
  const field = trailTo(root, id).at(-1) ?? root;
  return field.id === id ? field : undefined;
}

/** Whether the customer removed the row or key with this id. It then has no field. */
export function isRemoved(root: Field, id: string): boolean {
  const segment = parsePointer(id).at(-1) ?? '';
  return fieldById(root, parentPointer(id))?.edit?.children?.[segment]?.removed === true;
}

const byName = memoise((parent: Field) => {
  const named = parent.children().filter((child) => !child.keyProblem && child.role !== 'whole-form');
  return new Map(named.map((child) => [child.name, child]));
});

const rowsOf = memoise((list: Field) => sentRows(list.children()));

/** The child at a key or index of the payload. */
export function childAt(parent: Field, key: string | number): Field | undefined {
  if (parent.kind !== 'list') return byName(parent).get(String(key));
  return rowsOf(parent)[Number(key)] ?? parent.children()[Number(key)];
}

/** For finding the secrets in a field's value, with what the fields below it know, such as a row's earlier name. */
export function positionOf(field: Field): Position {
  const { possibleSchemas, nearestKey, secret, notSensitive } = field;
  function child(key: string): Position | undefined {
    const found = isContainer(field) ? childAt(field, key) : undefined;
    return found && positionOf(found);
  }
  return { possibleSchemas, nearestKey, secret, notSensitive, child };
}

/** The deepest field on a path through the payload, and what is left of the path below it. */
export function fieldAtPath(root: Field, path: Path): { field: Field; rest: Path } {
  let field = root;
  let depth = 0;
  for (const key of path) {
    const child = childAt(field, key);
    if (!child) break;
    field = child;
    depth++;
  }
  const box = field === root ? root.children().find((child) => child.role === 'whole-form') : undefined;
  return { field: box ?? field, rest: path.slice(depth) };
}

/** The fields whose answer is missing, cannot be parsed or must be retyped, in the form's order. */
export function fieldsNeedingAnswer(field: Field): Field[] {
  if (!field.needsAnswer) return [];
  const own = field.problem || field.keyProblem || field.edit?.retype ? [field] : [];
  return field.value === undefined ? own : [...own, ...field.children().flatMap(fieldsNeedingAnswer)];
}

/** Whether a field asks for a secret that a reload or a file left out. */
export const asksForSecret = ({ edit, problem }: Field): boolean =>
  edit?.retype === true || problem?.code === 'missingSecrets';

/** The fields that ask for a secret, also in a section that is not sent because the secret was all that it had. */
export function fieldsAskingForSecrets(field: Field): Field[] {
  const below = field.edit?.children ? field.children().flatMap(fieldsAskingForSecrets) : [];
  return asksForSecret(field) ? [field, ...below] : below;
}
