import * as v from 'valibot';
import { isObject, type Json, own } from '../../lib/json';
import { findExcess } from '../schema/limits';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { replaceSecrets, withoutDeclaredSecrets } from '../schema/replace-secrets';
import { mentionsSecret } from '../schema/secret-names';
import type { Form } from './create-form';
import { type Edit, isAddedSegment, keyOfSegment, keySegment } from './edit';
import { enteredName, isNamedSecret } from './named-secrets';
import { trimText } from './parse-text';

interface SavedEdit extends Omit<Edit, 'children' | 'hiddenBranches'> {
  /** On an edit that adds, removes or moves rows: a fingerprint of the draft's value that it was made against. */
  against?: number;
  children?: Record<string, SavedEdit>;
  hiddenBranches?: Record<string, SavedEdit>;
}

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
  unfitDefault: flag,
  retype: flag,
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
  against: v.optional(v.number()),
  children: v.optional(
    v.record(
      v.pipe(v.string(), v.regex(/^([.=]|[#+]\d+$|\*$)/)),
      v.lazy(() => savedEdit),
    ),
  ),
});
const savedAnswers = v.object({ version: v.literal(1), edits: v.optional(savedEdit) });

function fingerprint(
  draft: Json | undefined,
  possibleSchemas: PossibleSchemas,
  strip = replaceSecrets,
): number {
  const text = JSON.stringify(draft === undefined ? null : (strip(draft, possibleSchemas) ?? null));
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** The schemas that a child's edit may fall under: an added row may be a map's or a list's, and a key may be renamed. */
function schemasBelow(possibleSchemas: PossibleSchemas, segment: string, edit: Edit): PossibleSchemas {
  if (segment === '*') return possibleSchemas;
  if (segment.startsWith('#')) return possibleSchemas.item(Number(segment.slice(1)));
  const names = [edit.key && trimText(edit.key), isAddedSegment(segment) ? '' : segment.slice(1)].filter(
    (name) => name !== undefined,
  );
  const asEntry = names.flatMap((name) => possibleSchemas.key(name).sources);
  return possibleSchemasOf([
    ...new Set([...asEntry, ...(isAddedSegment(segment) ? possibleSchemas.item(Infinity).sources : [])]),
  ]);
}

const draftBelow = (draft: Json | undefined, segment: string): Json | undefined =>
  Array.isArray(draft) ? draft[Number(segment.slice(1))] : own(draft, segment.slice(1));

const changesRows = (segment: string, edit: Edit): boolean => /^[#+]/.test(segment) || edit.key !== undefined;

function mapEdits<From, To>(
  edits: Record<string, From> | undefined,
  map: (edit: From, name: string) => To,
): Record<string, To> | undefined {
  const entries = Object.entries(edits ?? {});
  return entries.length === 0
    ? undefined
    : Object.fromEntries(entries.map(([name, edit]) => [name, map(edit, name)]));
}

/** Objects merge, so a key has a part in each layer. Only the first list gives items, and an added row has none. */
const layersBelow = (layers: (Json | undefined)[], segment: string): (Json | undefined)[] =>
  isAddedSegment(segment)
    ? []
    : (segment.startsWith('#') ? [layers.find(Array.isArray)] : layers).map((layer) =>
        draftBelow(layer, segment),
      );

/**
 * `layersAbove` are this field's parts of the imports, draft, pre-fills and defaults above it. `importedAbove` is its
 * part of an imported list as that is about to be saved, and is changed in place.
 */
function withoutSecrets(
  edit: Edit,
  possibleSchemas: PossibleSchemas,
  draft: Json | undefined,
  belowSecret: boolean,
  layersAbove: (Json | undefined)[],
  importedAbove?: Json,
): SavedEdit {
  const { key, unlisted, removed, branches, order } = edit;
  const isSecret = belowSecret || possibleSchemas.secret;
  const segments = Object.entries(edit.children ?? {});
  if (isSecret && segments.length === 0) {
    if (edit.text || edit.yaml?.text || edit.retype || edit.value !== undefined) {
      return { key, unlisted, branches, cleared: true, retype: true };
    }
    return {
      key,
      removed,
      branches,
      order,
      cleared: edit.cleared || edit.text === '' || edit.yaml !== undefined || undefined,
    };
  }
  // Keys that the schema does not name are part of the secret.
  const namesKey = ([segment, child]: [string, Edit]): boolean =>
    child.key !== undefined ||
    (keyOfSegment(segment) !== undefined && !possibleSchemas.declares(segment.slice(1)));
  if (isSecret && (edit.value !== undefined || segments.some(namesKey)))
    return { key, branches, retype: true };
  const saved: SavedEdit = { ...edit, verdicts: undefined, yaml: edit.yaml && { text: edit.yaml.text } };
  if (edit.value !== undefined) saved.value = replaceSecrets(edit.value, possibleSchemas);
  if (saved.value !== edit.value) saved.retype = true;
  if (
    edit.yaml &&
    (possibleSchemas.holdsSecrets || saved.value !== edit.value || mentionsSecret(edit.yaml.text))
  ) {
    // The text may have a secret in a comment, or on a line that does not parse.
    saved.yaml = undefined;
    if (edit.yaml.pending || edit.yaml.problem) saved.retype = true;
    else if (edit.value === undefined) saved.cleared = true;
  }
  if (!isSecret && (order || segments.some(([segment, child]) => changesRows(segment, child)))) {
    saved.against = fingerprint(draft, possibleSchemas);
  }
  const layers = [edit.value, ...layersAbove, ...possibleSchemas.parts.map((part) => part.default)];
  const isTextUnderSecretKey = (segment: string, child: Edit): boolean =>
    /string|number/.test(typeof (child.text ?? child.value ?? child.yaml?.text)) &&
    [child.key && trimText(child.key), keyOfSegment(segment)].some((name) =>
      isNamedSecret(possibleSchemas, name, edit, layers),
    );
  const children = { ...edit.children };
  if (edit.children) saved.value = structuredClone(saved.value);
  const imported = saved.value ?? importedAbove;
  // Text that was imported under a harmless name, and renamed since, is treated as if it had been typed.
  if (edit.children && isObject(imported)) {
    for (const [name, value] of Object.entries(imported)) {
      const segment = keySegment(name);
      const child = children[segment];
      if (!value || !isTextUnderSecretKey(segment, { key: child?.key, value })) continue;
      imported[name] = '';
      if (!child?.removed) children[segment] = { value, ...child };
    }
  }
  saved.hiddenBranches = mapEdits(edit.hiddenBranches, (hidden) =>
    withoutSecrets(hidden, possibleSchemas, draft, belowSecret, [{ name: enteredName(edit) }, ...layers]),
  );
  saved.children = mapEdits(children, (child, segment) =>
    withoutSecrets(
      child,
      schemasBelow(possibleSchemas, segment, child),
      draftBelow(draft, segment),
      isSecret || isTextUnderSecretKey(segment, child),
      layersBelow(layers, segment),
      layersBelow([imported], segment)[0],
    ),
  );
  return saved;
}

/** The unsent answers as plain JSON. Where a secret was typed, only that fact is kept. */
export function saveAnswers(form: Form, edits: Edit | undefined): SavedAnswers {
  return JSON.parse(
    JSON.stringify({
      version: 1,
      edits:
        edits &&
        withoutSecrets(edits, form.possibleSchemas, form.draft, false, [form.draft, form.prefills.values]),
    }),
  );
}

/**
 * Turns a saved edit back into an edit, without its row changes if the draft has changed since it was saved. Releases
 * differ in which secrets they leave out of the draft's fingerprint, so it is tried with each of `schemaVariants`.
 */
function revive(saved: SavedEdit, schemaVariants: PossibleSchemas[], draft: Json | undefined): Edit {
  const { against, children = {}, hiddenBranches, order, yaml, ...rest } = saved;
  // Once submitted, changes to rows are in the draft itself, and must not be applied a second time.
  const draftHasChanged =
    against !== undefined &&
    draft !== undefined &&
    schemaVariants.every((each) =>
      [replaceSecrets, withoutDeclaredSecrets].every((strip) => against !== fingerprint(draft, each, strip)),
    );
  const kept = Object.entries(children).filter(
    ([segment, child]) => !draftHasChanged || !changesRows(segment, child),
  );
  const edit: Edit = {
    ...rest,
    yaml: yaml && { ...yaml, pending: true },
    order: draftHasChanged ? undefined : order,
    hiddenBranches: mapEdits(hiddenBranches, (hidden) => revive(hidden, schemaVariants, draft)),
    children: mapEdits(Object.fromEntries(kept), (child, segment) =>
      revive(
        child,
        schemaVariants.map((each) => schemasBelow(each, segment, child)),
        draftBelow(draft, segment),
      ),
    ),
  };
  return Object.fromEntries(Object.entries(edit).filter(([, value]) => value !== undefined));
}

/** Reads back what `saveAnswers` gave. Anything else counts as no answers. */
export function restoreAnswers(form: Form, saved: unknown): Edit | undefined {
  if (findExcess(saved, 400) === 'too-deep') return undefined;
  const parsed = v.safeParse(savedAnswers, saved);
  if (!parsed.success || !parsed.output.edits) return undefined;
  // Answers may have been saved when a name alone did not make a secret.
  const hasDraft = Object.keys(form.draft).length > 0;
  return revive(
    parsed.output.edits,
    [form.possibleSchemas, ...(hasDraft ? [form.markedSchemas()] : [])],
    form.draft,
  );
}
