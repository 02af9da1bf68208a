import {
  isBlank,
  isObject,
  isStructure,
  type Json,
  type JsonObject,
  keysOf,
  mergeOver,
  own,
  sameJson,
  valueAt,
} from '../../lib/json';
import { type Path, parsePointer } from '../../lib/pointer';
import { chooseValue, importDefault, replaceRedacted, typeText } from '../model/changes';
import { hasNamedFields } from '../model/count-fields';
import type { Form } from '../model/create-form';
import { type Edit, nextAddedSegment } from '../model/edit';
import { type Field, isEditable } from '../model/field';
import { childAt } from '../model/find-field';
import { fallbackOf } from '../model/initial-field';
import { retypeMarks } from '../model/missing-secrets';
import { applyUpdates } from '../model/valid-updates';
import { keySegment } from '../schema/segments';
import { NULL } from '../schema/type-set';
import { type ChosenBranch, type FileComments, NO_COMMENTS } from './file-comments';
import {
  type Imported,
  type ImportedKey,
  isUnlisted,
  pathBelow,
  unknownKey,
  unlistedInside,
} from './import-report';
import { holdsReadOnly, keepReadOnly } from './keep-read-only';
import { keepSecrets, secretPathsOf } from './keep-secrets';
import { mayReplace, protectedSecrets } from './protected-secrets';
import { switchBranch } from './switch-branch';
import { forbids, importKeyWithoutAField, isNewRow, withoutForbidden } from './unlisted-keys';
import { unquote } from './unquote';
import { type Keys, leavesOf } from './value-paths';

interface Pass {
  report: ImportedKey[];
  /** No more fields will appear, so a key without a field is now kept as it is. */
  isLast: boolean;
  /** Where the offer's secrets are meant to be removed or replaced. */
  replaced: readonly Keys[];
  branches: readonly ChosenBranch[];
  /** The values that `null` removes by leaving them out. The payload then sends `null` wherever that is valid. */
  removable: Json | undefined;
}

/** An imported answer can reveal a field, or add a row, that the next pass fills. */
const MAX_PASSES = 24;

/** Clearing such a section would only put the schema's defaults in place of its values. */
const isRequiredSection = (field: Field, parent: Field): boolean =>
  hasNamedFields(field) &&
  isEditable(field) &&
  parent.declaredSchema.required.includes(field.name) &&
  !(field.declaredSchema.types & NULL);

function importObject(field: Field, values: JsonObject, path: Path, pass: Pass): Edit | undefined {
  const children = { ...field.edit?.children };
  const box = field.children().find((child) => child.role === 'whole-form');
  const boxEntries: [string, Json][] = [];
  let added = Number(nextAddedSegment(field.edit));
  for (const [key, value] of Object.entries(values)) {
    const child = childAt(field, key);
    const below = pathBelow(field, path, key);
    if (child && value === null && isRequiredSection(child, field)) {
      pass.report.push({ outcome: 'required', path: below });
    } else if (child) {
      const isNew = value !== null && isUnlisted(child, field);
      const edit = importValue(child, value, below, isNew ? { ...pass, report: [] } : pass);
      if (isNew) pass.report.push(unknownKey('unlisted', field, key, below));
      if (edit) children[child.segment] = edit;
    } else if (box) {
      boxEntries.push([key, value]);
      pass.report.push({ outcome: 'applied', path: below });
    } else if (isNewRow(field, key) && !forbids(field.schema, key)) {
      const entry = field.schema.entry(key);
      const wasOffered = (own(removableAt(field, pass), key) ?? null) !== null;
      if (entry.readOnly) pass.report.push({ outcome: 'locked', path: below });
      else if (value === null && (wasOffered || !(entry.types & NULL)))
        pass.report.push({ outcome: 'cleared', path: below });
      else children[`+${added++}`] = { key };
    } else if (pass.isLast) {
      const edit = importKeyWithoutAField(field, key, value, below, pass.report);
      if (edit) children[keySegment(key)] = edit;
    }
  }
  if (box && boxEntries.length > 0) {
    const merged = mergeOver(box.value, Object.fromEntries(boxEntries));
    const secrets = secretPathsOf(box);
    children[box.segment] = { value: keepSecrets(merged, box.value, secrets, box) };
  }
  const { retype: _retype, ...kept } = field.edit ?? {};
  return Object.keys(children).length > 0 ? { ...kept, children } : field.edit;
}

const removableAt = (field: Field, { removable }: Pass): Json | undefined =>
  removable === undefined
    ? undefined
    : (valueAt(removable, parsePointer(field.pointer)) ?? fallbackOf(field));

/** Merges a file's value into a YAML box, where `null` takes out a key that the offer gave. */
function mergeIntoBox(field: Field, value: Json, pass: Pass): Json | undefined {
  const removable = removableAt(field, pass) ?? {};
  const removed = leavesOf(isObject(value) ? value : {})
    .filter(([path, each]) => each === null && (valueAt(removable, path) ?? null) !== null)
    .map(([path]) => path);
  return applyUpdates(
    mergeOver(field.value, value),
    removed.map((path) => ({ path })),
  );
}

/** As in Helm, `key: null` unsets a value, and takes an entry out of a map. */
function importNull(field: Field, path: Path, pass: Pass): Edit | undefined {
  if (holdsReadOnly(field) || protectedSecrets(field, pass.replaced).length > 0) {
    const present = field.children().filter((child) => child.value !== undefined || child.edit);
    return importObject(field, Object.fromEntries(present.map(({ name }) => [name, null])), path, pass);
  }
  pass.report.push({ outcome: 'cleared', path });
  if (field.value === null && field.isProvided) return field.edit;
  const { key, unlisted } = field.edit ?? {};
  const isRemoval = (removableAt(field, pass) ?? null) !== null && !field.required;
  if (isRemoval || !(field.declaredSchema.types & NULL))
    return field.role === 'entry' ? { removed: true } : { key, cleared: true };
  return { key, unlisted, cleared: true, value: null };
}

function importValue(field: Field, value: Json, path: Path, pass: Pass): Edit | undefined {
  const reportLocked = (): void => void pass.report.push({ outcome: 'locked', path });
  const isFixed = !isEditable(field) && !field.awaitsReplacing;
  if (isFixed || (value !== null && !isObject(value) && holdsReadOnly(field))) {
    if (!sameJson(mergeOver(field.value, value), field.value ?? null)) reportLocked();
    return field.edit;
  }
  const mergesByField = isObject(value)
    ? field.kind === 'object' || field.redacted
    : value === null && field.kind === 'object' && field.value !== undefined;
  if (isBlank(value) && !mergesByField && protectedSecrets(field, pass.replaced).length > 0) {
    pass.report.push({ outcome: 'secretKept', path });
    return field.edit;
  }
  if (field.redacted && isObject(value)) {
    // Only part of it may be given, and the platform would drop the seller's other values.
    const isMeant = mayReplace(field, pass.replaced);
    if (!isMeant && field.value === undefined) {
      pass.report.push({ outcome: 'redacted', path });
      return field.edit;
    }
    if (isMeant) pass.report.push({ outcome: 'redactedReplaced', path });
    if (field.awaitsReplacing) return replaceRedacted(field.edit);
  }
  if (value === null) return importNull(field, path, pass);
  const branchEdit = field.branchChoices.length > 0 ? switchBranch(field, value, pass.branches) : undefined;
  if (branchEdit) return branchEdit;
  if (field.kind === 'object' && isObject(value)) {
    const isInUse = field.role === 'root' || (isObject(field.value) && field.isProvided);
    if (keysOf(value).length > 0 || isInUse) return importObject(field, value, path, pass);
    // `{}` puts the object to use, and changes nothing in it.
    if (field.edit?.children) return { ...chooseValue(value)(field.edit), children: field.edit.children };
  }

  const replacesList = field.redacted && field.kind === 'list';
  pass.report.push({ outcome: replacesList ? 'redactedReplaced' : 'applied', path });
  for (const key of unlistedInside(field, path)) pass.report.push(key);
  const given =
    field.kind === 'list' ? withoutForbidden(unquote(value, field.schema), field, path, pass.report) : value;
  const merged = field.kind === 'yaml' ? mergeIntoBox(field, given, pass) : given;
  const withSecrets = keepSecrets(merged, field.value, protectedSecrets(field, pass.replaced), field);
  const whole = isStructure(value)
    ? (keepReadOnly(field.possibleSchemas, withSecrets, field.value, reportLocked) ?? value)
    : value;
  if (sameJson(whole, field.value) && field.isProvided) return field.edit;
  // A number or a boolean in quotes is read as if it had been typed.
  if (field.kind === 'number' && typeof value === 'string' && field.role !== 'undescribed')
    return typeText(value)(field.edit);
  if (field.kind === 'boolean' && (value === 'true' || value === 'false') && field.role !== 'undescribed')
    return chooseValue(value === 'true')(field.edit);
  const edit = (sameJson(whole, field.default) ? importDefault(whole) : chooseValue(whole))(field.edit);
  // A YAML box goes on asking for the secrets that the file did not give.
  const children = field.kind === 'yaml' ? retypeMarks(field.edit) : undefined;
  return children ? { ...edit, children } : edit;
}

/** Turns a file's values into edits, as if typed: locks hold, objects merge and lists are replaced. */
export function importValues(
  form: Form,
  before: Edit | undefined,
  values: JsonObject,
  { replaced, branches }: Pick<FileComments, 'replaced' | 'branches'> = NO_COMMENTS,
): Imported {
  const runPass = (edits: Edit | undefined, pass: Pass): Edit | undefined =>
    importValue(form.resolve(edits), values, [], pass);
  // KCL merges nothing, so there `null` is a value like any other.
  const removable = form.schema.ok && !form.schema.isKcl ? form.starting().value : undefined;
  let edits = before;
  for (let passes = 1; passes < MAX_PASSES; passes++) {
    const next = runPass(edits, { report: [], isLast: false, replaced, branches, removable });
    if (JSON.stringify(next) === JSON.stringify(edits)) break;
    edits = next;
  }
  const report: ImportedKey[] = [];
  return { edits: runPass(edits, { report, isLast: true, replaced, branches, removable }), report };
}
