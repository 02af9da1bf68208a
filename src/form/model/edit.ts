import type { Json } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { Problem } from './problem';

/** What the customer did to one field. Only differences are kept: pre-fills and defaults are never copied in. */
export interface Edit {
  /** As typed; it is parsed afresh whenever the form is resolved. */
  text?: string;
  /** Chosen, imported, or parsed from `yaml`. */
  value?: Json;
  yaml?: { text: string; pending?: boolean; problem?: Problem };
  /** Start from nothing, whatever was pre-filled. */
  cleared?: boolean;
  /** The worker found that the default does not fit. */
  unfitDefault?: boolean;
  /** The worker's verdicts on this object's conditions, by their pointers in the schema. */
  verdicts?: Record<string, boolean | undefined>;
  /** A secret was typed here, and was not stored. */
  retype?: boolean;
  /** The chosen branch of each union of this field, outermost first. */
  branches?: number[];
  /** The answers to the branches that the customer left, each under a name for its branch. */
  hiddenBranches?: Record<string, Edit>;
  /** A list's row segments as the customer arranged them. Rows that it does not name come last. */
  order?: string[];
  /** A map entry's key, as typed. */
  key?: string;
  removed?: boolean;
  /** Imported under a key that the schema allows and does not list. */
  unlisted?: boolean;
  /** By segment: `.name` for a key, `=name` for a hidden one, `#2` for an item that was there at the start, `+1` for an added row. */
  children?: Record<string, Edit>;
}

export type Change = (edit: Edit | undefined) => Edit | undefined;

export const keySegment = (key: string): string => `.${key}`;
export const hiddenSegment = (key: string): string => `=${key}`;
export const indexSegment = (index: number): string => `#${index}`;
export const isAddedSegment = (segment: string): boolean => segment.startsWith('+');

/** The key that a segment names, which is the one before any renaming. */
export const keyOfSegment = (segment: string): string | undefined =>
  /^[.=]/.test(segment) ? segment.slice(1) : undefined;

export function addedSegments(edit: Edit | undefined): string[] {
  return Object.keys(edit?.children ?? {}).filter(isAddedSegment);
}

/** Skips ahead at random, so that rows added in two tabs stay apart when merged. The numbers after it are free too. */
export function nextAddedSegment(edit: Edit | undefined): string {
  const last = addedSegments(edit).reduce((most, segment) => Math.max(most, Number(segment)), 0);
  return `+${last + 1 + Math.floor(Math.random() * 1e9)}`;
}

function changeBelow(edit: Edit | undefined, segments: string[], change: Change): Edit | undefined {
  const [segment, ...rest] = segments;
  if (segment === undefined) return change(edit);
  const { children: before, ...own } = edit ?? {};
  const children = { ...before };
  const child = changeBelow(children[segment], rest, change);
  // An added row exists by having an edit, so it outlives the reset of its last field.
  if (child || (isAddedSegment(segment) && rest.length > 0)) children[segment] = child ?? {};
  else delete children[segment];
  if (Object.keys(children).length > 0) return { ...own, children };
  return Object.keys(own).length > 0 ? own : undefined;
}

/** A new tree with the edit of one field changed. A field's id is its segments, joined as a pointer. */
export function changeEdit(root: Edit | undefined, id: string, change: Change): Edit | undefined {
  return changeBelow(root, parsePointer(id), change);
}
