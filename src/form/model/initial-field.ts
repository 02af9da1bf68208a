import { firstPresent, isObject, isStructure, type Json, mergeOver, sameJson } from '../../lib/json';
import { REDACTED } from '../schema/evaluator';
import { MAX_DEPTH } from '../schema/limits';
import { type Default, defaultOf, fits, type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { explodes } from '../schema/possible-schemas';
import { hasStructure } from '../schema/read-unions';
import { createSchema } from '../schema/schema';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, SCALAR, STRING, type TypeSet } from '../schema/type-set';
import { type Branches, chooseBranches } from './choose-branches';
import { type Field, isUndescribed, type Kind } from './field';
import type { FieldInput, InitialField } from './field-input';
import type { Prefills } from './read-prefills';

/**
 * A condition or branch may give a field a new default. If it only rules out the usual default, that stays and gets
 * an error: were it left out, the package would apply it anyway.
 */
function underCondition(written: Default, declared: MergedSchema, unconditional: MergedSchema): Default {
  const usual = defaultOf(unconditional).value;
  const added = defaultOf(mergeSchemas(declared.parts.filter((part) => !unconditional.parts.includes(part))));
  const value = mergeOver(usual, added.value);
  return value === undefined || (usual === undefined && !fits(declared, value)) ? written : { value };
}

/** The default of a field whose chosen branches are in `schema`. */
function defaultAt(input: FieldInput, schema: MergedSchema): Default {
  if (input.locked || input.edit?.cleared) return {};
  if (input.omitted === true && input.role === 'property') return {};
  if (input.edit?.unfitDefault || input.omitted === true) return { unfit: true };
  return writtenDefault(input, schema);
}

/** The default that the field's own schema and those of the objects above it give. */
function writtenDefault(
  {
    inherited,
    declaredSchema: declared,
    unconditional,
  }: Pick<Field, 'inherited' | 'declaredSchema' | 'unconditional'>,
  schema: MergedSchema,
): Default {
  // `null` belongs to a branch that is never drawn, so it is tried against the whole union.
  let written = defaultOf(defaultOf(declared).value === null ? declared : schema);
  if (unconditional && schema === declared) written = underCondition(written, declared, unconditional);
  if (inherited === undefined || !(isObject(inherited) || fits(unconditional ?? declared, inherited)))
    return written;
  return { value: mergeOver(written.value, inherited) };
}

/** The default that the package applies if the field is not sent. A cleared field has one, though it shows none. */
export const fallbackOf = (field: Field): Json | undefined =>
  field.default ?? (field.changed ? writtenDefault(field, field.schema).value : undefined) ?? undefined;

interface StartingValues extends Branches {
  draft: Json | undefined;
  prefill: Json | undefined;
  fieldDefault: Default;
}

/** What is left of a value that was written for another branch: the fields that all branches share. */
function sharedPart(value: Json | undefined, input: FieldInput, { locked }: Prefills): Json | undefined {
  if (!isObject(value)) return undefined;
  const shared = new Set(input.declaredSchema.keys);
  const stays = (key: string): boolean =>
    shared.has(key) || (input.role === 'root' && (locked.has(key) || !input.possibleSchemas.declares(key)));
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

/** Drops a value that the customer cleared, and a `null` given for a required container that cannot be null. */
function unlessCleared(
  value: Json | undefined,
  { edit, required, locked, declaredSchema: declared }: FieldInput,
): Json | undefined {
  const isUnset =
    value === null && required && !locked && !(declared.types & (NULL | SCALAR)) && !fits(declared, null);
  return edit?.cleared || isUnset ? undefined : value;
}

/** Chooses a field's branches, and gives its draft, pre-fill and default without what belongs to other branches. */
function startingValues(input: FieldInput, prefills: Prefills): StartingValues {
  const { declaredSchema: declared, edit } = input;
  // A draft repeats the defaults that were sent.
  const draft = input.omitted === true ? undefined : unlessCleared(input.draft, input);
  const prefill = unlessCleared(input.prefill, input);
  const written = defaultAt(input, declared);
  if (declared.selectableUnions.length === 0)
    return { schema: declared, choices: [], switched: false, draft, prefill, fieldDefault: written };

  const withheld = input.role === 'root' ? prefills.withheld.map((key) => [key, REDACTED]) : [];
  const offered = withheld.length > 0 ? mergeOver(prefill, Object.fromEntries(withheld)) : prefill;
  const chosen = chooseBranches(declared, [edit?.value, draft, offered, written.value], edit?.branches);
  const fieldDefault = defaultAt(input, chosen.schema);
  const shared = (value: Json | undefined): Json | undefined => sharedPart(value, input, prefills);
  if (chosen.switched) {
    const branches = chosen.choices.flatMap(({ union, index }) => union.branches[index] ?? []);
    const value = mergeOver(shared(fieldDefault.value), defaultOf(mergeSchemas(branches)).value);
    return { ...chosen, draft: shared(draft), prefill: shared(prefill), fieldDefault: { value } };
  }
  const draftSwitched =
    isObject(draft) &&
    isObject(prefill) &&
    chooseBranches(declared, [offered, written.value]).schema !== chosen.schema;
  return { ...chosen, draft, prefill: draftSwitched ? shared(prefill) : prefill, fieldDefault };
}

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
