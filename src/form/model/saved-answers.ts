import * as v from 'valibot';
import { isObject, type Json, type JsonObject, keysOf, mergeOver, own, sameJson } from '../../lib/json';
import { once } from '../../lib/memoise';
import { findExcess } from '../schema/limits';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { keyOfSegment, schemasAtSegment, valueAtSegment } from '../schema/segments';
import { trimText } from '../schema/trim-text';
import { type Position, positionBelow, rootPosition } from '../secrets/detect';
import { withoutEarlierSecrets } from '../secrets/earlier-rules';
import { draftFingerprint, hashOf } from '../secrets/fingerprint';
import { isRowEdit, mapEdits, type SavedEdit, stripEdits } from '../secrets/strip-edits';
import type { Form } from './create-form';
import { type Edit, withoutUndefined } from './edit';
import { applyUpdates, type Update } from './valid-updates';

export interface SavedAnswers {
  version: 1;
  edits?: SavedEdit;
}

const flag = v.optional(v.boolean());
const savedEdit: v.GenericSchema<unknown, SavedEdit> = v.object({
  text: v.optional(v.string()),
  value: v.optional(v.custom<Json>(() => true)),
  yaml: v.optional(v.object({ text: v.string() })),
  cleared: flag,
  ignoresDraft: flag,
  unfitDefault: flag,
  retype: flag,
  unchanged: flag,
  wasSecret: flag,
  branches: v.optional(v.array(v.pipe(v.number(), v.integer()))),
  hiddenBranches: v.optional(
    v.record(
      v.string(),
      v.lazy(() => savedEdit),
    ),
  ),
  order: v.optional(v.array(v.string())),
  key: v.optional(v.string()),
  removed: flag,
  unlisted: flag,
  imported: flag,
  against: v.optional(v.number()),
  children: v.optional(
    v.record(
      v.pipe(v.string(), v.regex(/^([.=]|[#+]\d+$|\*$)/)),
      v.lazy(() => savedEdit),
    ),
  ),
});
const savedAnswers = v.object({ version: v.literal(1), edits: v.optional(savedEdit) });

const isTooDeep = (saved: unknown): boolean => findExcess(saved, 400) === 'too-deep';

const initialValues = (form: Form): (() => Json | undefined) =>
  once(() => mergeOver(form.starting().value, form.draft));

/** The unsent answers as plain JSON, without secrets. */
export function saveAnswers(form: Form, edits: Edit | undefined): SavedAnswers {
  const sources = { draft: form.draft, prefills: form.prefills.values, initial: initialValues(form) };
  const stripped = edits && stripEdits(edits, rootPosition(form.possibleSchemas), sources);
  return JSON.parse(JSON.stringify({ version: 1, edits: stripped }));
}

/** The stored format allows any combination of fields. This keeps the ones that decide what the form shows. */
function restoreAnswer(saved: SavedEdit): Edit {
  const { text, value, yaml } = saved;
  const unlisted = saved.unlisted || undefined;
  if (saved.removed) return { removed: true };
  if (yaml) return { yaml: { text: yaml.text, pending: true }, value, unlisted };
  if (text !== undefined) return unlisted ? { text, unlisted, value } : { text };
  if (value !== undefined || unlisted || saved.retype)
    return { value, unlisted, imported: saved.imported || undefined, retype: saved.retype || undefined };
  return saved.unfitDefault ? { unfitDefault: true } : {};
}

/** What is known about the field that a saved edit belongs to. */
interface Scope {
  position: Position;
  /** Its schemas as the first release read them, without names, and as the second did. */
  earlier: () => [PossibleSchemas, PossibleSchemas];
  draft: Json | undefined;
  /** Its value before any edit. */
  initial: () => Json | undefined;
}

function childScope(scope: Scope, segment: string, { key }: SavedEdit): Scope {
  const below = (schemas: PossibleSchemas): PossibleSchemas => schemasAtSegment(schemas, segment, key);
  const name = key ? trimText(key) : (keyOfSegment(segment) ?? 0);
  return {
    position: positionBelow(scope.position, name, {}, () => [], below(scope.position.possibleSchemas)),
    earlier: () => [below(scope.earlier()[0]), below(scope.earlier()[1])],
    draft: valueAtSegment(scope.draft, segment),
    initial: () => valueAtSegment(scope.initial(), segment),
  };
}

/** Releases differ in which secrets they leave out of a draft's fingerprint, so each one's is accepted. */
function isFingerprintOf(draft: Json, fingerprint: number, { position, earlier }: Scope): boolean {
  if (fingerprint === draftFingerprint(draft, position)) return true;
  const [marked, named] = earlier();
  return [withoutEarlierSecrets(draft, marked, false), withoutEarlierSecrets(draft, named, true)].some(
    (stripped) => fingerprint === hashOf(stripped),
  );
}

/** Takes the marks of unchanged secrets out of an edit's children, and lists the values that they stand for. */
function takeUnchanged(saved: SavedEdit, initial: Scope['initial']): [SavedEdit['children'], Update[]] {
  const updates: Update[] = [];
  const children = Object.entries(saved.children ?? {}).flatMap(([segment, child]): [string, SavedEdit][] => {
    if (child.value !== undefined) return [[segment, child]];
    const initialBelow = (): Json | undefined => valueAtSegment(initial(), segment);
    const value = child.unchanged ? initialBelow() : undefined;
    const [below, inside] = takeUnchanged(child, initialBelow);
    for (const update of value ? [{ path: [], value }] : inside)
      updates.push({ path: [segment.slice(1), ...update.path], value: update.value });
    if (!value) return [[segment, { ...child, children: below }]];
    return child.key === undefined ? [] : [[segment, { key: child.key }]];
  });
  return [Object.fromEntries(children), updates];
}

function withUnchangedSecrets(saved: SavedEdit, { initial }: Scope): SavedEdit {
  if (saved.value === undefined) return saved;
  const [children, updates] = takeUnchanged(saved, initial);
  return { ...saved, children, value: applyUpdates(saved.value, updates) };
}

/** Turns a saved edit back into an edit, without its row changes if the draft has changed since it was saved. */
function restoreEdit(stored: SavedEdit, outer: Scope): Edit {
  const saved = withUnchangedSecrets(stored, outer);
  // These edits hide the draft, so their rows are still to be applied after a submit.
  const draft = saved.ignoresDraft || saved.cleared || saved.value !== undefined ? undefined : outer.draft;
  const scope = { ...outer, draft };
  const { against: savedFingerprint, children = {}, hiddenBranches, order, key, cleared, branches } = saved;
  // Once submitted, changes to rows are in the draft itself, and must not be applied a second time.
  const draftHasChanged =
    savedFingerprint !== undefined && draft !== undefined && !isFingerprintOf(draft, savedFingerprint, scope);
  const kept = Object.entries(children).filter(
    ([segment, child]) => !draftHasChanged || !isRowEdit(segment, child),
  );
  return withoutUndefined({
    ...restoreAnswer(saved),
    key,
    cleared: cleared || undefined,
    wasSecret: saved.wasSecret || undefined,
    ignoresDraft: saved.ignoresDraft || undefined,
    branches,
    order: draftHasChanged ? undefined : order,
    hiddenBranches: mapEdits(hiddenBranches, (hidden) => restoreEdit(hidden, scope)),
    children: mapEdits(Object.fromEntries(kept), (child, segment) =>
      restoreEdit(child, childScope(scope, segment, child)),
    ),
  });
}

/** Reads back what `saveAnswers` returned. Anything else counts as no answers. */
export function restoreAnswers(form: Form, saved: unknown): Edit | undefined {
  if (isTooDeep(saved)) return undefined;
  const parsed = v.safeParse(savedAnswers, saved);
  if (!parsed.success || !parsed.output.edits) return undefined;
  return restoreEdit(parsed.output.edits, {
    position: rootPosition(form.possibleSchemas),
    earlier: once(() => [form.explicitSecretSchemas(), form.earlierSecretSchemas()]),
    draft: form.draft,
    initial: initialValues(form),
  });
}

function withoutChildren(edit: Json | undefined): JsonObject {
  const { children: _children, ...rest } = isObject(edit) ? edit : {};
  return rest;
}

function mergeEdits(
  base: Json | undefined,
  mine: Json | undefined,
  theirs: Json | undefined,
): Json | undefined {
  if (sameJson(mine, base)) return theirs;
  // A row that the other tab removed and this tab edited is kept.
  if (sameJson(theirs, base) || own(theirs, 'removed')) return mine;
  const [baseChildren, myChildren, theirChildren] = [base, mine, theirs].map((edit) => own(edit, 'children'));
  const children = [...new Set([...keysOf(theirChildren), ...keysOf(myChildren)])].flatMap((segment) => {
    const child = mergeEdits(
      own(baseChildren, segment),
      own(myChildren, segment),
      own(theirChildren, segment),
    );
    return child === undefined ? [] : [[segment, child]];
  });
  const isChangedHere = !sameJson(withoutChildren(mine), withoutChildren(base));
  const merged = withoutChildren(isChangedHere ? mine : theirs);
  if (children.length > 0) merged.children = Object.fromEntries(children);
  return mine === undefined && keysOf(merged).length === 0 ? undefined : merged;
}

/**
 * A three-way merge for two tabs that share storage. `base` is what this tab last read or saved, `mine` is what it has
 * now, and `stored` is what storage holds. Only the fields that this tab changed are overwritten.
 */
export function mergeSaved(base: unknown, mine: unknown, stored: unknown): unknown {
  const isReadable = (saved: unknown): boolean => own(saved as Json, 'version') === 1 && !isTooDeep(saved);
  if (!isReadable(stored)) return mine;
  const [baseEdits, myEdits, storedEdits] = [base, mine, stored].map((saved) =>
    isReadable(saved) ? own(saved as Json, 'edits') : undefined,
  );
  const edits = mergeEdits(baseEdits, myEdits, storedEdits);
  return edits === undefined ? { version: 1 } : { version: 1, edits };
}
