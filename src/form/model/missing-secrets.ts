import { isStructure, type Json, own, valueAt } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import { indexSegment, keySegment } from '../schema/segments';
import { positionAt } from '../secrets/detect';
import { isSecretFlag } from '../secrets/names';
import type { Edit } from './edit';
import type { Question } from './field';

// A YAML box holds one value. Where a reload or a file has left a secret out of it, that value has `''`, and the box's
// edit has a child at that path with `retype`.

type Keys = readonly string[];

/** An edit's children, reduced to their `retype` marks. */
export function retypeMarks(edit: Edit | undefined): Edit['children'] {
  const marks = Object.entries(edit?.children ?? {}).flatMap(([segment, child]): [string, Edit][] => {
    if (child.retype) return [[segment, child]];
    const children = retypeMarks(child);
    return children ? [[segment, { children }]] : [];
  });
  return marks.length > 0 ? Object.fromEntries(marks) : undefined;
}

/** `edit` with a mark at a path through `value`. */
export function withRetypeMark(edit: Edit | undefined, value: Json | undefined, [key, ...rest]: Keys): Edit {
  if (key === undefined) return { cleared: true, retype: true };
  const segment = Array.isArray(value) ? indexSegment(Number(key)) : keySegment(key);
  const child = withRetypeMark(edit?.children?.[segment], valueAt(value ?? null, [key]), rest);
  return { ...edit, children: { ...edit?.children, [segment]: child } };
}

const markedPaths = (edit: Edit | undefined): Keys[] =>
  Object.entries(edit?.children ?? {}).flatMap(([segment, child]) =>
    (child.retype ? [[]] : markedPaths(child)).map((path) => [segment.slice(1), ...path]),
  );

const shapeOf = (path: Keys): string => toPointer(path.map((key) => key.replace(/^\d+$/, '#')));

function blankPaths(value: Json | undefined): Keys[] {
  if (value === '' || value === null) return [[]];
  return Object.entries(isStructure(value) ? value : {}).flatMap(([key, child]) =>
    blankPaths(child).map((path) => [key, ...path]),
  );
}

/** The paths in a YAML box's value of the secrets that are still to be entered. */
export function missingSecrets(question: Question, value: Json | undefined): Keys[] {
  const { kind, edit } = question;
  if (kind !== 'yaml' || !edit?.children) return [];
  const marked = markedPaths(edit);
  const exact = new Set(marked.map(toPointer));
  const shapes = new Set(marked.map(shapeOf));
  // Adding or deleting a row moves the others away from their marks.
  const hasMoved = (path: Keys): boolean =>
    shapes.has(shapeOf(path)) && positionAt(question, value, path).secret;
  return blankPaths(value).filter((path) => exact.has(toPointer(path)) || hasMoved(path));
}

/** A path as text, with the `name` of its row or the flag before it: `env.0.value (DB_PASSWORD)`. */
export function nameOfMissing(value: Json, path: Keys): string {
  const [owner, key] = [valueAt(value, path.slice(0, -1)), path.at(-1)];
  const label = Array.isArray(owner)
    ? /^-[\w.-]+$/.exec(String(owner[Number(key) - 1]))?.[0]
    : key === 'value' && (own(owner, 'name') ?? own(owner, 'key'));
  return path.join('.') + (typeof label === 'string' ? ` (${label})` : '');
}

/** What goes with a skipped secret. Its flag would take the next argument, and its row would set an empty variable. */
export function pathsToSkip(value: Json, path: Keys): Keys[] {
  const [ownerPath, key] = [path.slice(0, -1), path.at(-1)];
  const owner = valueAt(value, ownerPath);
  if (Array.isArray(owner)) {
    const before = Number(key) - 1;
    return isSecretFlag(String(owner[before])) ? [[...ownerPath, String(before)], path] : [path];
  }
  const isRowValue =
    key === 'value' && ownerPath.length > 0 && Array.isArray(valueAt(value, ownerPath.slice(0, -1)));
  return [isRowValue ? ownerPath : path];
}

/** `value` without the keys and items at these paths. */
export function withoutMissing(value: Json, paths: readonly Keys[]): Json {
  if (paths.length === 0 || !isStructure(value)) return value;
  const entries = Object.entries(value).flatMap(([key, child]): [string, Json][] => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    return below.some((path) => path.length === 0) ? [] : [[key, withoutMissing(child, below)]];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
