import { isObject, isStructure, type Json, keysOf, own, sameJson, valueAt } from '../../lib/json';
import { parsePointer, toPointer } from '../../lib/pointer';
import { resetField } from '../model/changes';
import type { Form } from '../model/create-form';
import { differencesOf } from '../model/differences';
import { changeEdit, type Edit } from '../model/edit';
import type { Field } from '../model/field';
import { childAt, fieldAtPath, fieldById, trailTo } from '../model/find-field';
import { matchItems } from '../model/list-changes';
import { payloadOf } from '../model/payload-of';
import { isAddedSegment } from '../schema/segments';
import { positionAt } from '../secrets/detect';
import { askForSecrets, secretsToRetype } from './ask-for-secrets';
import { NO_COMMENTS } from './file-comments';
import { importFile } from './import-file';
import type { Imported, ImportedKey } from './import-report';
import { importValues } from './import-values';
import { keepSecrets, secretPaths, secretPathsOf } from './keep-secrets';
import {
  fromLeaves,
  isInside,
  type Keys,
  type Leaf,
  leavesOf,
  overlaps,
  startsWith,
  withoutPaths,
} from './value-paths';
import { type ValuesDocument, valuesDocument } from './values-document';

/** What the customer did to the text of "Edit as YAML". The lines that they left alone have no effect. */
export interface TextEdits {
  /** The lines that were added or changed. */
  written: ValuesDocument;
  deleted: Keys[];
}

/** `emptyKeys`: the pointers of the keys with nothing after their colon. */
export function readTextEdits(
  shown: ValuesDocument,
  edited: ValuesDocument,
  emptyKeys?: ReadonlySet<string>,
): TextEdits {
  // Deleting the lines below a key leaves `db:`, which Helm would read as removing all of `db`.
  const isLeftOver = ([path, value]: Leaf): boolean => {
    const before = valueAt(shown.values, path);
    if (emptyKeys?.has(toPointer(path))) return isStructure(before);
    return isObject(value) && keysOf(before).length > 0;
  };
  const leaves = leavesOf(edited.values).filter((leaf) => !isLeftOver(leaf));
  const remaining = new Set(leaves.map(([path]) => toPointer(path)));
  // A comment that was shown is already true of the form, and its row may have moved. One that was pasted is not.
  const added = (kind: 'entered' | 'replaced' | 'leftEmpty'): Keys[] => {
    const known = new Set(shown.comments[kind].map(toPointer));
    return edited.comments[kind].filter((path) => !known.has(toPointer(path)));
  };
  const shownBranches = new Set(shown.comments.branches.map((branch) => JSON.stringify(branch)));
  return {
    written: {
      values: fromLeaves(leaves.filter(([path, value]) => !sameJson(value, valueAt(shown.values, path)))),
      comments: {
        ...NO_COMMENTS,
        entered: added('entered'),
        replaced: added('replaced'),
        leftEmpty: added('leftEmpty'),
        branches: edited.comments.branches.filter((branch) => !shownBranches.has(JSON.stringify(branch))),
      },
    },
    deleted: leavesOf(shown.values)
      .map(([path]) => path)
      .filter((path) => !remaining.has(toPointer(path))),
  };
}

/** A path that was edited in the text, and that the form has given another value since its edits were `seen`. */
export function findConflict(
  form: Form,
  seen: Edit | undefined,
  edits: Edit | undefined,
  { written, deleted }: TextEdits,
): Keys | undefined {
  const then = valuesDocument(form, seen, 'changes').values;
  const now = valuesDocument(form, edits, 'changes').values;
  const wanted = [...leavesOf(written.values), ...deleted.map((path) => [path, undefined] as const)];
  const conflict = wanted.find(([path, value]) => {
    const current = valueAt(now, path);
    return !sameJson(current, valueAt(then, path)) && !sameJson(current, value);
  });
  return conflict?.[0];
}

/** The lines of the text, with its secrets. */
const changedLeaves = (form: Form, edits: Edit | undefined): Leaf[] =>
  leavesOf(fromLeaves(differencesOf(form, edits).map(({ path, after }) => [path, after ?? null])));

/** The edits with this field reset, and with those of the `kept` changes that are inside it made again. */
function rebuildField(
  form: Form,
  edits: Edit | undefined,
  field: Field,
  kept: readonly Leaf[],
): Edit | undefined {
  const emptied = changeEdit(
    edits,
    field.id,
    isAddedSegment(field.segment) ? () => undefined : resetField(field),
  );
  const at = parsePointer(field.pointer);
  let inside = kept.filter(([path]) => startsWith(path, at));
  if (field.branchChoices.length > 0) {
    // A secret has no line to delete, so it must not bring back a branch whose lines were all deleted.
    const secrets = secretPathsOf(field).map((path) => [...at, ...path]);
    const reset = fieldById(form.resolve(emptied), field.id);
    if (reset && inside.every(([path]) => isInside(path, secrets)))
      inside = inside.filter(([path]) => childAt(reset, path[at.length] ?? ''));
  }
  return inside.length > 0
    ? importValues(form, emptied, fromLeaves(inside), { replaced: [[]], branches: [] }).edits
    : emptied;
}

/**
 * Puts back the offer's value at `path`. Resetting its field is not always enough: it may be a removed row, a key in a
 * YAML box or a part of another branch. So each enclosing field is tried in turn, until one leaves no trace.
 */
function undoChange(
  form: Form,
  edits: Edit | undefined,
  path: Keys,
  deleted: readonly Keys[],
): Edit | undefined {
  const root = form.resolve(edits);
  const leaves = changedLeaves(form, edits);
  const kept = leaves.filter(([each]) => !isInside(each, deleted));
  const others = new Set(leaves.filter(([each]) => !startsWith(each, path)).map(([each]) => toPointer(each)));
  const initial = fieldAtPath(form.starting(), path);
  const removedRow = initial.rest.length === 0 && !fieldById(root, initial.field.id) ? [initial.field] : [];
  const nearest = fieldAtPath(root, path);
  // Text that could not be parsed is no change, and is reset too. A line that the form refused has nothing to undo.
  if (others.size === leaves.length && (nearest.rest.length > 0 || !nearest.field.problem)) return edits;

  const partly: (Edit | undefined)[] = [];
  for (const field of [...removedRow, ...trailTo(root, nearest.field.id).reverse(), root]) {
    const next = rebuildField(form, edits, field, kept);
    const traces = changedLeaves(form, next).filter(([each]) => !others.has(toPointer(each)));
    if (traces.length === 0) return next;
    if (!traces.some(([each]) => overlaps(each, path))) partly.push(next);
  }
  return partly.length > 0 ? partly[0] : edits;
}

/** The offer's list at `path`, if the customer has entered secrets in its rows, which deleting its lines must leave. */
function listWithSecrets(form: Form, root: Field, path: Keys): Json | undefined {
  const before = valueAt(form.starting().value ?? {}, path);
  const after = valueAt(root.value ?? {}, path);
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined;
  const position = positionAt(root, root.value, path);
  const offered = secretPaths(before, position);
  const withEntered = keepSecrets(
    withoutPaths(before, offered),
    after,
    secretPaths(after, position),
    position,
  );
  const list = keepSecrets(withEntered, before, offered, position);
  return sameJson(list, before) ? undefined : list;
}

/** A list is written whole. Where the line of a changed key was deleted from a row, this puts the offer's value back. */
function withDeletedLinesUndone(offered: Json | undefined, shown: Json | undefined, edited: Json): Json {
  if (Array.isArray(offered) && Array.isArray(shown) && Array.isArray(edited)) {
    const [inOffer, inShown] = [matchItems(offered, shown), matchItems(shown, edited)];
    return edited.map((row, index) => {
      const position = inShown[index] ?? -1;
      return withDeletedLinesUndone(offered[inOffer[position] ?? -1], shown[position], row);
    });
  }
  if (!isObject(offered) || !isObject(shown) || !isObject(edited)) return edited;
  const entries = keysOf({ ...shown, ...edited }).flatMap((key) => {
    const [was, is, written] = [offered, shown, edited].map((each) => own(each, key));
    if (written !== undefined) return [[key, withDeletedLinesUndone(was, is, written)]];
    return was === undefined || sameJson(was, is) ? [] : [[key, was]];
  });
  return Object.fromEntries(entries);
}

/** Applies what was edited in the text: undoes the deleted lines, and imports the others. Secrets stay as they are. */
export function applyTextEdits(
  form: Form,
  before: Edit | undefined,
  { written, deleted }: TextEdits,
): Imported {
  const root = form.resolve(before);
  let edits = deleted.reduce((tree, path) => undoChange(form, tree, path, deleted), before);
  const lists = deleted.flatMap((path): Leaf[] => {
    const list = listWithSecrets(form, root, path);
    return list === undefined ? [] : [[path, list]];
  });
  if (lists.length > 0) edits = importValues(form, edits, fromLeaves(lists)).edits;
  const stillMissing = secretsToRetype(root).filter((path) => !isInside(path, deleted));
  if (deleted.length > 0) edits = askForSecrets(form, edits, stillMissing).edits;

  const [old, now] = [payloadOf(form, before), payloadOf(form, edits)];
  const undone = deleted
    .filter((path) => !sameJson(valueAt(old, path), valueAt(now, path)))
    .map((path): ImportedKey => ({ outcome: 'undone', path }));
  const shown = valuesDocument(form, before, 'changes').values;
  const offered = withoutPaths(form.starting().value ?? {}, secretPathsOf(form.starting())) ?? {};
  const lines = leavesOf(written.values).map(
    ([path, value]): Leaf => [
      path,
      Array.isArray(value)
        ? withDeletedLinesUndone(valueAt(offered, path), valueAt(shown, path), value)
        : value,
    ],
  );
  const imported = importFile(form, edits, { ...written, values: fromLeaves(lines) });
  return { edits: imported.edits, report: [...undone, ...imported.report] };
}
