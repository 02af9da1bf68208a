import { firstPresent, isObject, isStructure, type Json, mergeOver, sameJson } from '../../lib/json';
import { explodes } from '../schema/explodes';
import { MAX_DEPTH } from '../schema/limits';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { hasStructure } from '../schema/read-unions';
import { createSchema } from '../schema/schema';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, SCALAR, STRING, type TypeSet } from '../schema/type-set';
import { isUndescribed, type Kind } from './field';
import type { FieldInput, InitialField } from './field-input';
import type { Prefills } from './read-prefills';
import { startingValues } from './starting-values';

function kindOfValue(value: Json | undefined): Kind {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  return typeof value === 'string' ? 'text' : 'yaml';
}

function declaredKind(input: FieldInput, schema: MergedSchema): Kind {
  const types = schema.types & ~NULL;
  // References can chain deeper than any document nests.
  if (types & (OBJECT | ARRAY) && input.pointer.split('/').length > MAX_DEPTH) return 'yaml';
  if (types === BOOLEAN && !schema.options?.some((option) => option.label)) return 'boolean';
  if (schema.options?.some(({ value }) => value !== null)) return 'choice';
  if (types !== 0 && (types & ~SCALAR) === 0) return types & (STRING | BOOLEAN) ? 'text' : 'number';
  if ((types !== ARRAY && types !== OBJECT) || explodes(input.possibleSchemas)) return 'yaml';
  if (types === ARRAY) return schema.tupleLength > 0 || schema.item(0).types !== ANY ? 'list' : 'yaml';

  const conditional = schema.conditions.length > 0 && input.possibleSchemas.parts.some(hasStructure);
  return schema.hasProperties || schema.isMap || conditional ? 'object' : 'yaml';
}

function canShow(kind: Kind, schema: MergedSchema, value: Json, locked: boolean): boolean {
  if (value === null || kind === 'choice') return true;
  if (kind === 'object') return isObject(value);
  if (kind === 'list') return Array.isArray(value);
  // A boolean pre-filled with "yes" or 1 gets a checkbox, since a click replaces that with true or false.
  // If it is locked it cannot be clicked, so it gets the YAML box, which shows the value that is sent.
  if (kind === 'boolean') return typeof value === 'boolean' || (!locked && !isStructure(value));
  return !isStructure(value) && (schema.types & (STRING | NUMBER)) !== 0;
}

/** Picks the control. A value that the usual one could not show gets the YAML box, where it can be corrected. */
function kindOf(input: FieldInput, schema: MergedSchema, start: Json | undefined): Kind {
  if (input.role === 'root') return 'object';
  if (input.role === 'whole-form' || input.edit?.yaml) return 'yaml';
  if (isUndescribed(input))
    return kindOfValue(input.edit?.unlisted ? firstPresent(input.edit.value, start, '') : start);
  const kind = declaredKind(input, schema);
  const shown = input.edit?.value ?? start;
  return shown === undefined || canShow(kind, schema, shown, input.locked) ? kind : 'yaml';
}

const typed = (types: TypeSet): MergedSchema => mergeSchemas([createSchema({ types })]);

/** A value that the schema does not describe keeps the type that it came with. */
const SCHEMA_OF_UNDESCRIBED: Partial<Record<Kind, MergedSchema>> = {
  text: typed(STRING),
  number: typed(NUMBER),
  boolean: typed(BOOLEAN),
};

/** Settles what a field starts from: its branch, its control, and its value before any edit. */
export function initialField(
  input: FieldInput,
  id: string,
  prefills: Prefills,
  isRepeat: (schema: MergedSchema) => boolean,
): InitialField {
  const { declaredSchema: declared, edit, role } = input;
  const { schema, choices, switched, draft, prefill, fieldDefault } = startingValues(input, prefills);
  const redacted = prefills.redacted.has(input.pointer);
  const provided = firstPresent(draft, prefill);
  const recursive = isRepeat(schema);
  // A definition that contains itself would otherwise take its own default for ever.
  const defaultValue = redacted ? undefined : recursive ? input.inherited : fieldDefault.value;
  const kind = kindOf(input, schema, firstPresent(provided, defaultValue));
  const merges = kind !== 'object' && kind !== 'choice';
  // Spelt out: spreading into an object with more keys costs several times as much, and this runs for every field.
  return {
    segment: input.segment,
    role,
    name: input.name,
    pointer: input.pointer,
    declaredSchema: declared,
    unconditional: input.unconditional,
    possibleSchemas: input.possibleSchemas,
    required: input.required,
    locked: input.locked,
    readOnly: input.readOnly,
    secret: input.secret,
    inBranch: input.inBranch,
    omitted: input.omitted,
    isDiscriminator: input.isDiscriminator,
    edit,
    keyProblem: input.keyProblem,
    id,
    kind,
    schema: (isUndescribed(input) && SCHEMA_OF_UNDESCRIBED[kind]) || schema,
    branchChoices: choices,
    switched,
    draft: kind !== 'object' && sameJson(draft, prefill) ? undefined : draft,
    prefill,
    default: defaultValue,
    inherited: input.inherited,
    initialValue: merges ? mergeOver(defaultValue, provided) : firstPresent(provided, defaultValue),
    redacted,
    hasUnfitDefault: fieldDefault.unfit === true && provided === undefined,
    recursive,
  };
}
