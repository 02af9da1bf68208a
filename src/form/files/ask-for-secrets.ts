import { isBlank, isObject, type JsonObject, sameJson, valueAt } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import { includeSection } from '../model/changes';
import type { Form } from '../model/create-form';
import { type Change, changeEdit, type Edit, withoutUndefined } from '../model/edit';
import { type Field, isContainer, isEditable } from '../model/field';
import { fieldAtPath, fieldsAskingForSecrets, trailTo } from '../model/find-field';
import { missingSecrets, retypeMarks, withRetypeMark } from '../model/missing-secrets';
import { applyUpdates } from '../model/valid-updates';
import { fromLeaves, type Keys } from './value-paths';

/** The secrets that the customer still has to enter, after an import or a reload. */
export const secretsToRetype = (root: Field): Keys[] =>
  fieldsAskingForSecrets(root).flatMap((field) => {
    const path = parsePointer(field.pointer);
    const inBox = missingSecrets(field, field.value).map((rest) => [...path, ...rest]);
    const isWhole =
      isBlank(field.value) &&
      path.length > 0 &&
      (field.secret || field.kind === 'list' || field.kind === 'text');
    return isWhole ? [path] : inBox;
  });

/** Whether the customer gave this field its value, here or in the draft. */
export function isCustomers(field: Field): boolean {
  return field.changed || (field.source === 'customer' && !sameJson(field.value, field.prefill));
}

/** Whether the customer has entered a secret at this path. */
export function hasEnteredSecret(form: Form, root: Field, path: Keys): boolean {
  const value = valueAt(root.value ?? {}, path);
  // The field's own value, because a section that is not sent still has its defaults.
  const start = fieldAtPath(form.starting(), path);
  const isOffers = sameJson(value, valueAt(start.field.value ?? {}, start.rest));
  return !isBlank(value) && !isOffers && isCustomers(fieldAtPath(root, path).field);
}

/** `values` with a blank for each secret outside a list, so that importing them adds its row or picks its branch. */
export function withPlaceholders(values: JsonObject, paths: readonly Keys[]): JsonObject {
  const isFree = (path: Keys): boolean =>
    valueAt(values, path) === undefined &&
    path.every((key, depth) => {
      const parent = valueAt(values, path.slice(0, depth));
      return parent === undefined ? !/^\d+$/.test(key) : isObject(parent);
    });
  const secrets = paths.filter(isFree);
  return fromLeaves(
    secrets.map((path) => [path, '']),
    values,
  );
}

/** `rest` leads to a secret that has no field of its own. A YAML box gets a blank there; a section is marked whole. */
function markToRetype(field: Field, rest: Keys): Change {
  return (edit) => {
    if (rest.length > 0 && isContainer(field)) return { ...edit, retype: true } as Edit;
    const { key, unlisted, ignoresDraft, branches } = edit ?? {};
    const kept = { key, unlisted, ignoresDraft, branches };
    if (rest.length === 0) return withoutUndefined({ ...kept, cleared: true, retype: true });
    const value = applyUpdates(field.value, [{ path: rest, value: '' }]);
    return withRetypeMark(withoutUndefined({ ...kept, value, children: retypeMarks(edit) }), value, rest);
  };
}

/** An optional section asks nothing until it is in use. */
function includeSectionAbove(form: Form, edits: Edit | undefined, id: string): Edit | undefined {
  const sections = trailTo(form.resolve(edits), id).slice(0, -1);
  const unused = sections.findLast(({ value }) => value === undefined);
  return unused ? changeEdit(edits, unused.id, includeSection) : edits;
}

/** Empties the secrets at these paths and marks them, so that the form asks for them. Returns those that it marked. */
export function askForSecrets(
  form: Form,
  before: Edit | undefined,
  paths: readonly Keys[],
): { edits: Edit | undefined; asked: Keys[] } {
  let edits = before;
  const asked: Keys[] = [];
  for (const path of paths) {
    const { field, rest } = fieldAtPath(form.resolve(edits), path);
    const hasPlace =
      rest.length === 0 || field.kind === 'yaml' || (field.kind === 'object' && field.role !== 'root');
    if (!hasPlace || !(isEditable(field) || field.awaitsReplacing)) continue;
    edits = changeEdit(edits, field.id, markToRetype(field, rest.map(String)));
    edits = includeSectionAbove(form, edits, field.id);
    asked.push(path);
  }
  return { edits, asked };
}
