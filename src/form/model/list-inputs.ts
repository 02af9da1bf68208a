import { firstPresent, type Json } from '../../lib/json';
import { once } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import { defaultOf, type MergedSchema } from '../schema/merged-schema';
import { arrangeRows, indexSegment } from '../schema/segments';
import { NUMBER, OBJECT, STRING } from '../schema/type-set';
import { labelsOfRows, positionBelow } from '../secrets/detect';
import type { Edit } from './edit';
import { isEditable } from './field';
import type { FieldInput, InitialField } from './field-input';

const itemOf = (list: Json | undefined, index: number | undefined): Json | undefined =>
  Array.isArray(list) && index !== undefined ? list[index] : undefined;

const MAX_BLANK_ROWS = 5;

/** Whether a field with this schema has no value until the customer gives one. */
const startsEmpty = (schema: MergedSchema): boolean =>
  !(schema.types & ~(STRING | NUMBER)) &&
  schema.options?.length !== 1 &&
  defaultOf(schema).value === undefined;

/** A list that must have items starts with blank rows, unless a blank row would be sent as a value, as a checkbox is. */
function countBlankRows(list: InitialField, minItems: number): number {
  const needsRows = list.required && isEditable(list) && !list.redacted && !list.hasUnfitDefault;
  if (!needsRows || list.recursive) return 0;
  const item = list.schema.item(0);
  if (item.types === OBJECT) return item.required.some((key) => startsEmpty(item.property(key))) ? 1 : 0;
  return startsEmpty(item) ? Math.min(minItems, MAX_BLANK_ROWS) : 0;
}

/** A blank row that was answered stays when the condition that required it no longer holds. */
function countAnsweredRows(edit: Edit | undefined): number {
  let rows = edit?.children ? MAX_BLANK_ROWS : 0;
  while (rows > 0 && !edit?.children?.[indexSegment(rows - 1)]) rows--;
  return rows;
}

/** The inputs of a list's rows. Lists do not merge: the draft, else the pre-fill, else the default gives all items. */
export function listInputs(parent: InitialField): FieldInput[] {
  const { schema, edit } = parent;
  const draft = firstPresent(edit?.value, parent.draft);
  const prefill = draft === undefined ? parent.prefill : undefined;
  const inherited = draft === undefined && prefill === undefined ? parent.default : undefined;
  const start = firstPresent(draft, prefill, inherited);
  const { tupleLength } = schema;
  const minItems = schema.limit('minItems') ?? 0;
  const initialLength = Math.max(Array.isArray(start) ? start.length : 0, tupleLength);
  const blankRows = initialLength < minItems ? countBlankRows(parent, minItems) : 0;
  const length = Math.max(initialLength || countAnsweredRows(edit), blankRows);

  const labels = once(() => labelsOfRows(edit, start));
  return arrangeRows(length, edit).map(({ segment, from }, index) => {
    const rowEdit = edit?.children?.[segment];
    const value = rowEdit?.value ?? itemOf(start, from);
    const { possibleSchemas, secret, notSensitive } = positionBelow(
      parent,
      index,
      value,
      () => labels().get(segment) ?? [],
    );
    const declaredSchema = schema.item(index);
    const readOnly = parent.readOnly || schema.readOnly || declaredSchema.readOnly;
    const isUntouchedBlankRow = index >= initialLength && !edit?.children;
    // Without `x`, `--password x` would take the next argument.
    const isMissingSecret = rowEdit?.retype === true && !parent.secret;
    return {
      segment,
      role: index < tupleLength ? 'tuple-item' : 'item',
      name: String(index),
      pointer: childPointer(parent.pointer, index),
      declaredSchema,
      unconditional: undefined,
      possibleSchemas,
      required: index < Math.min(tupleLength, minItems) || isUntouchedBlankRow || isMissingSecret,
      locked: parent.locked,
      readOnly,
      secret: secret || rowEdit?.wasSecret === true,
      notSensitive,
      nearestKey: parent.nearestKey,
      inBranch: parent.inBranch || parent.branchChoices.length > 0,
      isDiscriminator: false,
      draft: itemOf(draft, from),
      prefill: itemOf(prefill, from),
      inherited: itemOf(inherited, from),
      omitted: undefined,
      inRedacted: false,
      erased: undefined,
      edit: readOnly ? undefined : rowEdit,
      keyProblem: undefined,
    };
  });
}
