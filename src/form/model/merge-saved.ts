import { isObject, type Json, type JsonObject, keysOf, own, sameJson } from '../../lib/json';
import { findExcess } from '../schema/limits';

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
  // A row that was removed there and edited here stays.
  if (sameJson(theirs, base) || own(theirs, 'removed')) return mine;
  const [before, here, there] = [base, mine, theirs].map((edit) => own(edit, 'children'));
  const children = [...new Set([...keysOf(there), ...keysOf(here)])].flatMap((segment) => {
    const child = mergeEdits(own(before, segment), own(here, segment), own(there, segment));
    return child === undefined ? [] : [[segment, child]];
  });
  const isChangedHere = !sameJson(withoutChildren(mine), withoutChildren(base));
  const merged = withoutChildren(isChangedHere ? mine : theirs);
  if (children.length > 0) merged.children = Object.fromEntries(children);
  return mine === undefined && keysOf(merged).length === 0 ? undefined : merged;
}

/**
 * Saved answers for two tabs that share one storage. `base` is what this tab last read or saved, `mine` is what it
 * has now, and `stored` is what it finds there. Only the fields that this tab has changed are written over.
 */
export function mergeSaved(base: unknown, mine: unknown, stored: unknown): unknown {
  const isReadable = (saved: unknown): boolean =>
    own(saved as Json, 'version') === 1 && findExcess(saved, 400) !== 'too-deep';
  if (!isReadable(stored)) return mine;
  const [before, here, there] = [base, mine, stored].map((saved) =>
    isReadable(saved) ? own(saved as Json, 'edits') : undefined,
  );
  const edits = mergeEdits(before, here, there);
  return edits === undefined ? { version: 1 } : { version: 1, edits };
}
