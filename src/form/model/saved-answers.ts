import * as v from 'valibot';
import { type Json, own } from '../../lib/json';
import { findExcess } from '../schema/limits';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { replaceSecrets } from '../schema/replace-secrets';
import type { Form } from './create-form';
import { type Edit, isAddedSegment, keyOfSegment } from './edit';

interface SavedEdit extends Omit<Edit, 'children'> {
  /** On an edit that adds or removes rows: a fingerprint of the draft's value that it was made against. */
  against?: number;
  children?: Record<string, SavedEdit>;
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
  key: v.optional(v.string()),
  removed: flag,
  against: v.optional(v.number()),
  children: v.optional(
    v.record(
      v.pipe(v.string(), v.regex(/^([.=]|[#+]\d+$|\*$)/)),
      v.lazy(() => savedEdit),
    ),
  ),
});
const savedAnswers = v.object({ version: v.literal(1), edits: v.optional(savedEdit) });

function fingerprint(draft: Json | undefined, possibleSchemas: PossibleSchemas): number {
  const text = JSON.stringify(draft === undefined ? null : (replaceSecrets(draft, possibleSchemas) ?? null));
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** The schemas that a child's edit may fall under: an added row may be a map's or a list's, and a key may be renamed. */
function schemasBelow(possibleSchemas: PossibleSchemas, segment: string, edit: Edit): PossibleSchemas {
  if (segment === '*') return possibleSchemas;
  if (segment.startsWith('#')) return possibleSchemas.item(Number(segment.slice(1)));
  const names = [edit.key?.trim(), isAddedSegment(segment) ? '' : segment.slice(1)].filter(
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

function withoutSecrets(
  edit: Edit,
  possibleSchemas: PossibleSchemas,
  draft: Json | undefined,
  belowSecret: boolean,
): SavedEdit {
  const { key, removed, branches } = edit;
  const isSecret = belowSecret || possibleSchemas.secret;
  const segments = Object.entries(edit.children ?? {});
  if (isSecret && segments.length === 0) {
    if (edit.text || edit.yaml?.text || edit.retype || edit.value !== undefined) {
      return { key, branches, cleared: true, retype: true };
    }
    return {
      key,
      removed,
      branches,
      cleared: edit.cleared || edit.text === '' || edit.yaml !== undefined || undefined,
    };
  }
  // Keys that the schema does not name are part of the secret.
  const namesKey = ([segment, child]: [string, Edit]): boolean =>
    child.key !== undefined ||
    (keyOfSegment(segment) !== undefined && !possibleSchemas.declares(segment.slice(1)));
  if (isSecret && (edit.value !== undefined || segments.some(namesKey)))
    return { key, branches, retype: true };
  const saved: SavedEdit = { ...edit, yaml: edit.yaml && { text: edit.yaml.text } };
  if (edit.value !== undefined) saved.value = replaceSecrets(edit.value, possibleSchemas);
  if (saved.value !== edit.value) saved.retype = true;
  if (edit.yaml && possibleSchemas.holdsSecrets) {
    // The text may have a secret in a comment, or on a line that does not parse.
    saved.yaml = undefined;
    if (edit.yaml.pending || edit.yaml.problem) saved.retype = true;
    else if (edit.value === undefined) saved.cleared = true;
  }
  if (segments.length === 0) return saved;
  if (segments.some(([segment, child]) => changesRows(segment, child))) {
    saved.against = isSecret ? undefined : fingerprint(draft, possibleSchemas);
  }
  saved.children = Object.fromEntries(
    segments.map(([segment, child]) => [
      segment,
      withoutSecrets(
        child,
        schemasBelow(possibleSchemas, segment, child),
        draftBelow(draft, segment),
        isSecret,
      ),
    ]),
  );
  return saved;
}

/** The unsent answers as plain JSON. Where a secret was typed, only that fact is kept. */
export function saveAnswers(form: Form, edits: Edit | undefined): SavedAnswers {
  return JSON.parse(
    JSON.stringify({
      version: 1,
      edits: edits && withoutSecrets(edits, form.possibleSchemas, form.draft, false),
    }),
  );
}

function revive(
  { against, children, ...rest }: SavedEdit,
  possibleSchemas: PossibleSchemas,
  draft: Json | undefined,
): Edit {
  const edit: Edit = rest.yaml ? { ...rest, yaml: { ...rest.yaml, pending: true } } : rest;
  // Once submitted, added and removed rows are in the draft itself, and must not be applied a second time.
  const landed =
    against !== undefined && draft !== undefined && against !== fingerprint(draft, possibleSchemas);
  const kept = Object.entries(children ?? {}).filter(
    ([segment, child]) => !landed || !changesRows(segment, child),
  );
  if (kept.length === 0) return edit;
  const revived = kept.map(([segment, child]) => {
    const below = schemasBelow(possibleSchemas, segment, child);
    return [segment, revive(child, below, draftBelow(draft, segment))];
  });
  return { ...edit, children: Object.fromEntries(revived) };
}

/** Reads back what `saveAnswers` gave. Anything else counts as no answers. */
export function restoreAnswers(form: Form, saved: unknown): Edit | undefined {
  if (findExcess(saved, 400) === 'too-deep') return undefined;
  const parsed = v.safeParse(savedAnswers, saved);
  return parsed.success && parsed.output.edits
    ? revive(parsed.output.edits, form.possibleSchemas, form.draft)
    : undefined;
}
