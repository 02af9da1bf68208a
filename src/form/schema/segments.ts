import { type Json, own } from '../../lib/json';
import { type PossibleSchemas, possibleSchemasOf } from './possible-schemas';
import { trimText } from './trim-text';

// A segment identifies a field within its parent. Unlike a key or an index, it survives renames and removed rows.
//   .name  a key    =name  a hidden key    #2  an initial list item    +1  an added row    *  the whole-form YAML box

export const keySegment = (key: string): string => `.${key}`;
export const hiddenSegment = (key: string): string => `=${key}`;
export const indexSegment = (index: number): string => `#${index}`;
export const isAddedSegment = (segment: string): boolean => segment.startsWith('+');

/** The original key, before any rename. */
export const keyOfSegment = (segment: string): string | undefined =>
  /^[.=]/.test(segment) ? segment.slice(1) : undefined;

/** Every schema that may apply to a child: an added row may be a map's or a list's, and a key may have been renamed. */
export function schemasAtSegment(
  parent: PossibleSchemas,
  segment: string,
  typedKey: string | undefined,
): PossibleSchemas {
  if (segment === '*') return parent;
  if (segment.startsWith('#')) return parent.item(Number(segment.slice(1)));
  const isAdded = isAddedSegment(segment);
  const keys = [typedKey && trimText(typedKey), isAdded ? '' : segment.slice(1)].filter(
    (key) => key !== undefined,
  );
  const asEntry = keys.flatMap((key) => parent.key(key).sources);
  const asItem = isAdded ? parent.item(Infinity).sources : [];
  return possibleSchemasOf([...new Set([...asEntry, ...asItem])]);
}

export const valueAtSegment = (parent: Json | undefined, segment: string): Json | undefined =>
  Array.isArray(parent) ? parent[Number(segment.slice(1))] : own(parent, segment.slice(1));

/** What the model's `Edit` says of a list's rows. */
interface RowEdits {
  order?: string[];
  children?: Record<string, { removed?: boolean }>;
}

/** The rows of a list that started with `length` items, in their order now. `from` is an initial row's index. */
export function arrangeRows(
  length: number,
  edit: RowEdits | undefined,
): { segment: string; from?: number }[] {
  const rows: { segment: string; from?: number }[] = [
    ...Array.from({ length }, (_, from) => ({ segment: indexSegment(from), from })),
    ...Object.keys(edit?.children ?? {})
      .filter(isAddedSegment)
      .map((segment) => ({ segment })),
  ];
  const positions = new Map(edit?.order?.map((segment, index) => [segment, index]));
  const positionOf = (segment: string): number => positions.get(segment) ?? positions.size;
  return rows
    .sort((a, b) => positionOf(a.segment) - positionOf(b.segment))
    .filter(({ segment }) => !edit?.children?.[segment]?.removed);
}
