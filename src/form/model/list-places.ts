import { firstPresent, type Json } from '../../lib/json';
import { childPointer } from '../../lib/pointer';
import { defaultOf } from '../schema/default-of';
import type { MergedSchema } from '../schema/merged-schema';
import { NUMBER, OBJECT, STRING } from '../schema/type-set';
import { addedSegments, type Edit, indexSegment } from './edit';
import type { FieldInput, InitialField } from './field';

const itemOf = (list: Json | undefined, index: number | undefined): Json | undefined =>
  Array.isArray(list) && index !== undefined ? list[index] : undefined;

const MAX_OFFERED = 5;

/** Whether a field of this shape has no value until the customer gives one. */
const isAsked = (schema: MergedSchema): boolean =>
  !(schema.types & ~(STRING | NUMBER)) &&
  schema.options?.length !== 1 &&
  defaultOf(schema).value === undefined;

/** A list that must have items starts with blank rows, provided that a blank row cannot pass for an answer. */
function rowsToOffer(list: InitialField, minItems: number): number {
  if (!list.required || list.locked || list.redacted || list.hasUnfitDefault || list.recursive) return 0;
  const item = list.schema.item(0);
  if (item.types === OBJECT) return item.required.some((key) => isAsked(item.property(key))) ? 1 : 0;
  return isAsked(item) ? Math.min(minItems, MAX_OFFERED) : 0;
}

/** An offered row that was answered stays when the condition that asked for it no longer holds. */
function rowsAnswered(edit: Edit | undefined): number {
  let rows = edit?.children ? MAX_OFFERED : 0;
  while (rows > 0 && !edit?.children?.[indexSegment(rows - 1)]) rows--;
  return rows;
}

/** Where a list's rows stand. Lists do not merge: the first layer that has one gives all the items. */
export function listPlaces(parent: InitialField): FieldInput[] {
  const { schema, edit } = parent;
  const draft = firstPresent(edit?.value, parent.draft);
  const prefill = draft === undefined ? parent.prefill : undefined;
  const inherited = draft === undefined && prefill === undefined ? parent.default : undefined;
  const start = firstPresent(draft, prefill, inherited);
  const { tupleLength } = schema;
  const minItems = schema.limit('minItems') ?? 0;
  const given = Math.max(Array.isArray(start) ? start.length : 0, tupleLength);
  const offered = given < minItems ? rowsToOffer(parent, minItems) : 0;
  const length = Math.max(given || rowsAnswered(edit), offered);

  const rows: { step: string; from?: number }[] = [
    ...Array.from({ length }, (_, from) => ({ step: indexSegment(from), from })),
    ...addedSegments(edit).map((step) => ({ step })),
  ];
  return rows
    .filter(({ step }) => !edit?.children?.[step]?.removed)
    .map(({ step, from }, index) => {
      const possibleSchemas = parent.possibleSchemas.item(index);
      return {
        segment: step,
        role: index < tupleLength ? 'tuple-item' : 'item',
        name: String(index),
        pointer: childPointer(parent.pointer, index),
        declaredSchema: schema.item(index),
        unconditional: undefined,
        possibleSchemas,
        required: index < Math.min(tupleLength, minItems) || (index >= given && !edit?.children),
        locked: parent.locked,
        secret: parent.secret || possibleSchemas.secret,
        inBranch: parent.inBranch || parent.branchChoices.length > 0,
        isDiscriminator: false,
        draft: itemOf(draft, from),
        prefill: itemOf(prefill, from),
        inherited: itemOf(inherited, from),
        edit: edit?.children?.[step],
        keyProblem: undefined,
      };
    });
}
