import { firstPresent, mergeOver, sameJson } from '../../lib/json';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { createSchema } from '../schema/schema';
import { BOOLEAN, NUMBER, STRING, type TypeSet } from '../schema/type-set';
import { type FieldInput, type InitialField, isUndescribed, type Kind } from './field';
import { kindOf } from './kind-of';
import type { Prefills } from './read-prefills';
import { settleBranch } from './settle-branch';

const typed = (types: TypeSet): MergedSchema => mergeSchemas([createSchema({ types })]);

/** A value that the schema does not describe keeps the type that it came with. */
const SHAPE_OF_EXTRA: Partial<Record<Kind, MergedSchema>> = {
  text: typed(STRING),
  number: typed(NUMBER),
  boolean: typed(BOOLEAN),
};

/** Settles what a field starts from: its branch, its control, and its value before any edit. */
export function initialField(
  place: FieldInput,
  id: string,
  prefills: Prefills,
  isRepeat: (schema: MergedSchema) => boolean,
): InitialField {
  const { declaredSchema: declared, edit, role } = place;
  const { schema, choices, switched, draft, prefill, fallback } = settleBranch(place, prefills);
  const redacted = prefills.redacted.has(place.pointer);
  const given = firstPresent(draft, prefill);
  const recursive = isRepeat(schema);
  // A definition that contains itself would otherwise take its own default for ever.
  const defaultValue = redacted ? undefined : recursive ? place.inherited : fallback.value;
  const kind = kindOf(place, schema, firstPresent(given, defaultValue));
  const merges = kind !== 'object' && kind !== 'choice';
  // Spelt out: spreading into an object with more keys costs several times as much, and this runs for every field.
  return {
    segment: place.segment,
    role,
    name: place.name,
    pointer: place.pointer,
    declaredSchema: declared,
    unconditional: place.unconditional,
    possibleSchemas: place.possibleSchemas,
    required: place.required,
    locked: place.locked,
    secret: place.secret,
    inBranch: place.inBranch,
    isDiscriminator: place.isDiscriminator,
    inherited: place.inherited,
    edit,
    keyProblem: place.keyProblem,
    id,
    kind,
    schema: (isUndescribed(place) && SHAPE_OF_EXTRA[kind]) || schema,
    branchChoices: choices,
    switched,
    draft: kind !== 'object' && sameJson(draft, prefill) ? undefined : draft,
    prefill,
    default: defaultValue,
    initialValue: merges ? mergeOver(defaultValue, given) : firstPresent(given, defaultValue),
    redacted,
    hasUnfitDefault: fallback.unfit === true && given === undefined,
    recursive,
  };
}
