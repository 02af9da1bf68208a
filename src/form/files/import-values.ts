import { isObject, type Json, type JsonObject, mergeOver, sameJson } from '../../lib/json';
import type { Path } from '../../lib/pointer';
import { chooseBranch, chooseValue, typeText } from '../model/changes';
import { chooseBranches } from '../model/choose-branches';
import type { Form } from '../model/create-form';
import { type Edit, nextAddedSegment } from '../model/edit';
import type { Field } from '../model/field';
import { childAt } from '../model/find-field';
import { NULL } from '../schema/type-set';

export interface ImportReport {
  applied: Path[];
  locked: Path[];
  /** Keys that the form has no question for, or is not asking now. */
  unknown: Path[];
}

/** An imported answer can reveal a field, or add a row, that the next pass fills. */
const MAX_PASSES = 24;

function switchBranch(field: Field, value: Json): Edit | undefined {
  const mentionsBranch = (level: number): boolean => {
    const { fork } = field.branchChoices[level] ?? {};
    if (!isObject(value) || field.kind !== 'object' || !fork) return true;
    return Object.keys(value).some(
      (key) => key === fork.discriminator || (!childAt(field, key) && field.possibleSchemas.declares(key)),
    );
  };
  const wanted = chooseBranches(field.declaredSchema, [value]).choices;
  const level = field.branchChoices.findIndex(
    (choice, index) => wanted[index] && wanted[index].index !== choice.index,
  );
  const index = wanted[level]?.index;
  return index === undefined || !mentionsBranch(level)
    ? undefined
    : chooseBranch(field, level, index)(field.edit);
}

function importObject(field: Field, values: JsonObject, path: Path, report: ImportReport): Edit | undefined {
  const children = { ...field.edit?.children };
  const box = field.children().find((child) => child.role === 'whole-form');
  const boxed: [string, Json][] = [];
  let added = Number(nextAddedSegment(field.edit));
  for (const [key, value] of Object.entries(values)) {
    const child = childAt(field, key);
    const below = field.secret && path.length > 0 ? path : [...path, key];
    if (child) {
      const edit = importValue(child, value, below, report);
      if (edit) children[child.segment] = edit;
    } else if (box) {
      boxed.push([key, value]);
      report.applied.push(below);
    } else if (
      field.schema.isMap &&
      key.trim() === key &&
      key !== '' &&
      !field.possibleSchemas.declares(key)
    ) {
      if (value === null && !(field.schema.entry(key).types & NULL)) report.applied.push(below);
      else children[`+${added++}`] = { key };
    } else report.unknown.push(below);
  }
  if (box && boxed.length > 0)
    children[box.segment] = { value: mergeOver(box.value, Object.fromEntries(boxed)) };
  const { retype: _typedAgain, ...kept } = field.edit ?? {};
  return Object.keys(children).length > 0 ? { ...kept, children } : field.edit;
}

function importValue(field: Field, value: Json, path: Path, report: ImportReport): Edit | undefined {
  if (field.locked) {
    report.locked.push(path);
    return undefined;
  }
  // As in Helm, `key: null` takes an entry out of a map.
  if (value === null && field.role === 'entry' && !(field.declaredSchema.types & NULL)) {
    report.applied.push(path);
    return { removed: true };
  }
  const switched = field.branchChoices.length > 0 && value !== null ? switchBranch(field, value) : undefined;
  if (switched) return switched;
  if (
    field.kind === 'object' &&
    isObject(value) &&
    (Object.keys(value).length > 0 || field.value !== undefined)
  ) {
    return importObject(field, value, path, report);
  }
  report.applied.push(path);
  if (sameJson(value, field.value) && field.isProvided) return field.edit;
  // A number or a boolean in quotes is read as if it had been typed.
  if (field.kind === 'number' && typeof value === 'string') return typeText(value)(field.edit);
  if (field.kind === 'boolean' && (value === 'true' || value === 'false'))
    return chooseValue(value === 'true')(field.edit);
  // As in Helm, `key: null` unsets a value.
  if (value === null && !(field.declaredSchema.types & NULL)) return { key: field.edit?.key, cleared: true };
  if (value === null) return { key: field.edit?.key, cleared: true, value };
  return chooseValue(field.kind === 'yaml' ? mergeOver(field.value, value) : value)(field.edit);
}

/** Turns a file's values into edits, as if typed: locks hold, objects merge and lists are replaced. */
export function importValues(
  form: Form,
  before: Edit | undefined,
  values: JsonObject,
): { edits: Edit | undefined; report: ImportReport } {
  let edits = before;
  for (let pass = 1; ; pass++) {
    const report: ImportReport = { applied: [], locked: [], unknown: [] };
    const next = importValue(form.resolve(edits), values, [], report);
    if (pass === MAX_PASSES || JSON.stringify(next) === JSON.stringify(edits)) return { edits: next, report };
    edits = next;
  }
}
