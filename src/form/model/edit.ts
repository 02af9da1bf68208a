import type { Json } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import { isAddedSegment } from '../schema/segments';
import type { Problem } from './problem';

/** A YAML box's text: waiting for the parser, rejected by it, or parsed. */
export type YamlText =
  { text: string; pending: true; problem?: never } | { text: string; pending?: never; problem?: Problem };

interface AnswerFields {
  /** As typed. It is parsed again whenever the form is resolved. */
  text: string;
  yaml: YamlText;
  /** Chosen, imported, or parsed from `yaml`. */
  value: Json;
  /** Imported under a key that the schema allows but does not list. */
  unlisted: true;
  /** A file gave the default as its value, so it is sent like any answer. */
  imported: true;
  /** A secret was entered here, and was not stored. */
  retype: true;
  /** The worker found that the default is invalid. */
  unfitDefault: true;
  /** An initial row was removed. Removing an added row deletes its edit instead. */
  removed: true;
}

/** Has the `Needed` fields, may have the `Allowed` ones, and has none of the others. */
type Variant<Needed extends keyof AnswerFields, Allowed extends keyof AnswerFields = never> = Pick<
  AnswerFields,
  Needed
> &
  Partial<Pick<AnswerFields, Allowed>> &
  Partial<Record<Exclude<keyof AnswerFields, Needed | Allowed>, never>>;

/** A field has one kind of answer at a time. */
type EditedAnswer =
  | Variant<'text'>
  // An unlisted key has no schema, so the imported value is kept for its type.
  | Variant<'text' | 'unlisted', 'value'>
  // While `yaml` is pending, `value` is the previous one.
  | Variant<'yaml', 'value' | 'unlisted'>
  // A chosen or imported value, what is left of one without its secrets, or no answer.
  | Variant<never, 'value' | 'unlisted' | 'imported' | 'retype'>
  | Variant<'unfitDefault'>
  | Variant<'removed'>;

/** These go with any answer, because a condition can change a field's type or turn a row into a property. */
interface EditedStructure {
  /** Ignore the draft, the pre-fill and the default. */
  cleared?: true;
  /** Ignore the draft, so that the offer's own value is back. */
  ignoresDraft?: true;
  /** A map entry's key, as typed. */
  key?: string;
  /** The name or flag that made this answer a secret has been changed since. */
  wasSecret?: true;
  /** What a YAML box held before its text stopped parsing. Never sent. */
  lastValue?: Json;
  /** The chosen branch of each of this field's unions, outermost first. */
  branches?: number[];
  /** The edits of the branches that the customer switched away from, by branch. */
  hiddenBranches?: Record<string, Edit>;
  /** The worker's results for this object's conditions, by schema pointer. Never stored. */
  conditionResults?: Record<string, boolean | undefined>;
  /** A list's row segments as the customer arranged them. Other rows come last. */
  order?: string[];
  /** By segment: see `schema/segments.ts`. */
  children?: Record<string, Edit>;
}

/** What the customer did to one field. Only differences are kept: pre-fills and defaults are never copied in. */
export type Edit = EditedAnswer & EditedStructure;

export type Change = (edit: Edit | undefined) => Edit | undefined;

/** An edit with no keys counts as no edit, so a key without a value must not be left in one. */
export function withoutUndefined(edit: Edit): Edit {
  return Object.fromEntries(Object.entries(edit).filter(([, value]) => value !== undefined));
}

export function addedSegments(edit: Edit | undefined): string[] {
  return Object.keys(edit?.children ?? {}).filter(isAddedSegment);
}

/** Adds a random offset, so that rows added in two tabs do not collide when merged. Higher numbers are free too. */
export function nextAddedSegment(edit: Edit | undefined): string {
  const last = addedSegments(edit).reduce((most, segment) => Math.max(most, Number(segment)), 0);
  return `+${last + 1 + Math.floor(Math.random() * 1e9)}`;
}

function changeAtPath(edit: Edit | undefined, segments: string[], change: Change): Edit | undefined {
  const [segment, ...rest] = segments;
  if (segment === undefined) return change(edit);
  const { children: before, ...own } = edit ?? {};
  const children = { ...before };
  const child = changeAtPath(children[segment], rest, change);
  // An added row exists only as an edit, so keep an empty one when its last field is reset.
  if (child || (isAddedSegment(segment) && rest.length > 0)) children[segment] = child ?? {};
  else delete children[segment];
  if (Object.keys(children).length > 0) return { ...own, children };
  return Object.keys(own).length > 0 ? own : undefined;
}

/** A new tree with the edit of one field changed. A field's id is its segments, joined as a pointer. */
export function changeEdit(root: Edit | undefined, id: string, change: Change): Edit | undefined {
  return changeAtPath(root, parsePointer(id), change);
}
