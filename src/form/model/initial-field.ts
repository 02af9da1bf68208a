import { firstPresent, isObject, isStructure, type Json, mergeOver, sameJson } from '../../lib/json';
import { REDACTED } from '../schema/evaluator';
import { MAX_DEPTH } from '../schema/limits';
import { type Default, defaultOf, fits, type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { hasTooManyFields } from '../schema/possible-schemas';
import { hasStructure } from '../schema/read-unions';
import { createSchema } from '../schema/schema';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, SCALAR, STRING, type TypeSet } from '../schema/type-set';
import { type Branches, chooseBranches } from './choose-branches';
import { type Field, isEditable, isUndescribed, type Kind } from './field';
import type { FieldInput, InitialField } from './field-input';
import type { Prefills } from './read-prefills';

/**
 * A condition or branch may give a field a new default. If it only invalidates the unconditional default, that one is
 * kept and gets an error, because the package would apply it anyway.
 */
function conditionalDefault(
  schemaDefault: Default,
  declared: MergedSchema,
  unconditional: MergedSchema,
): Default {
  const unconditionalDefault = defaultOf(unconditional).value;
  const added = defaultOf(mergeSchemas(declared.parts.filter((part) => !unconditional.parts.includes(part))));
  const value = mergeOver(unconditionalDefault, added.value);
  return value === undefined || (unconditionalDefault === undefined && !fits(declared, value))
    ? schemaDefault
    : { value };
}

/** The customer left the value out, here or before submitting the draft. */
const isCleared = ({ edit, erased }: FieldInput): boolean =>
  edit?.cleared === true || (erased === true && !edit?.ignoresDraft);

/** The default of a field whose chosen branches are in `schema`. */
function defaultAt(input: FieldInput, schema: MergedSchema): Default {
  if (input.locked || isCleared(input)) return {};
  if (input.omitted === true && input.role === 'property') return {};
  if (input.edit?.unfitDefault || input.omitted === true) return { unfit: true };
  return declaredDefault(input, schema);
}

/** The default from the field's own schema, merged with those of its ancestors. */
function declaredDefault(
  {
    inherited,
    declaredSchema: declared,
    unconditional,
  }: Pick<Field, 'inherited' | 'declaredSchema' | 'unconditional'>,
  schema: MergedSchema,
): Default {
  // The `null` branch is never rendered, so a `null` default is tested against the whole union.
  let schemaDefault = defaultOf(defaultOf(declared).value === null ? declared : schema);
  if (unconditional && schema === declared)
    schemaDefault = conditionalDefault(schemaDefault, declared, unconditional);
  const inherits =
    inherited !== undefined && (isObject(inherited) || fits(unconditional ?? declared, inherited));
  return inherits ? { value: mergeOver(schemaDefault.value, inherited) } : schemaDefault;
}

/** The default that the package applies if the field is not sent. A cleared field has one, though it shows none. */
export function fallbackOf(field: Field): Json | undefined {
  const mayHideDefault = field.changed || field.inDraft || field.omitted === true;
  return (
    field.default ?? (mayHideDefault ? declaredDefault(field, field.schema).value : undefined) ?? undefined
  );
}

interface StartingValues extends Branches {
  draft: Json | undefined;
  prefill: Json | undefined;
  fieldDefault: Default;
}

/** Reduces a value for another branch to the fields that all branches share. */
function sharedPart(value: Json | undefined, input: FieldInput, { locked }: Prefills): Json | undefined {
  if (!isObject(value)) return undefined;
  const shared = new Set(input.declaredSchema.keys);
  const isKept = (key: string): boolean =>
    shared.has(key) || (input.role === 'root' && (locked.has(key) || !input.possibleSchemas.declares(key)));
  return Object.fromEntries(Object.entries(value).filter(([key]) => isKept(key)));
}

/** Drops a value that the customer cleared, and a `null` given for a required container that cannot be null. */
function unlessCleared(value: Json | undefined, input: FieldInput): Json | undefined {
  const { required, locked, declaredSchema: declared } = input;
  const isUnset =
    value === null && required && !locked && !(declared.types & (NULL | SCALAR)) && !fits(declared, null);
  return isCleared(input) || isUnset ? undefined : value;
}

/** Chooses a field's branches, and returns its draft, pre-fill and default without the parts for other branches. */
function startingValues(input: FieldInput, prefills: Prefills): StartingValues {
  const { declaredSchema: declared, edit } = input;
  // A draft repeats the defaults that were sent.
  const draft = input.omitted === true || edit?.ignoresDraft ? undefined : unlessCleared(input.draft, input);
  const prefill = unlessCleared(input.prefill, input);
  const schemaDefault = defaultAt(input, declared);
  if (declared.selectableUnions.length === 0)
    return {
      schema: declared,
      choices: [],
      hasSwitchedBranch: false,
      draft,
      prefill,
      fieldDefault: schemaDefault,
    };

  const redacted = input.role === 'root' ? prefills.redactedKeys.map((key) => [key, REDACTED]) : [];
  const prefillWithRedacted =
    redacted.length > 0 ? mergeOver(prefill, Object.fromEntries(redacted)) : prefill;
  const chosen = chooseBranches(
    declared,
    [edit?.value, draft, prefillWithRedacted, schemaDefault.value],
    edit?.branches,
  );
  const fieldDefault = defaultAt(input, chosen.schema);
  const shared = (value: Json | undefined): Json | undefined =>
    chosen.schema.types & OBJECT ? sharedPart(value, input, prefills) : undefined;
  if (chosen.hasSwitchedBranch) {
    const branches = chosen.choices.flatMap(({ union, index }) => union.branches[index] ?? []);
    const value = mergeOver(shared(fieldDefault.value), defaultOf(mergeSchemas(branches)).value);
    return { ...chosen, draft: shared(draft), prefill: shared(prefill), fieldDefault: { value } };
  }
  const draftSwitched =
    isObject(draft) &&
    isObject(prefill) &&
    chooseBranches(declared, [prefillWithRedacted, schemaDefault.value]).schema !== chosen.schema;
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
  if ((types !== ARRAY && types !== OBJECT) || hasTooManyFields(input.possibleSchemas)) return 'yaml';
  if (types === ARRAY) return schema.tupleLength > 0 || schema.item(0).types !== ANY ? 'list' : 'yaml';

  const hasConditionalFields = schema.conditions.length > 0 && input.possibleSchemas.parts.some(hasStructure);
  return schema.hasProperties || schema.isMap || hasConditionalFields ? 'object' : 'yaml';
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
  if (isUndescribed(input)) {
    if (input.edit?.unlisted) return kindOfValue(firstPresent(input.edit.value, start, ''));
    // A secret that is asked for again hides the value that gave the field its type.
    return kindOfValue(
      input.edit?.retype ? firstPresent(input.draft, input.prefill, input.inherited) : start,
    );
  }
  const kind = declaredKind(input, schema);
  const shown = input.edit?.value ?? start;
  return shown === undefined || canShow(kind, schema, shown, input.locked) ? kind : 'yaml';
}

const schemaOfType = (types: TypeSet): MergedSchema => mergeSchemas([createSchema({ types })]);

/** A value that the schema does not describe keeps the type that it came with. */
const SCHEMA_OF_UNDESCRIBED: Partial<Record<Kind, MergedSchema>> = {
  text: schemaOfType(STRING),
  number: schemaOfType(NUMBER),
  boolean: schemaOfType(BOOLEAN),
};

/** Computes a field's initial state: its branch, its control, and its value before any edit. */
export function initialField(
  input: FieldInput,
  id: string,
  prefills: Prefills,
  isRecursive: (schema: MergedSchema) => boolean,
): InitialField {
  const { declaredSchema: declared, edit, role } = input;
  const { schema, choices, hasSwitchedBranch, draft, prefill, fieldDefault } = startingValues(
    input,
    prefills,
  );
  const redacted = input.inRedacted || prefills.redacted.has(input.pointer);
  const provided = firstPresent(draft, prefill);
  const recursive = isRecursive(schema);
  // A recursive definition would otherwise apply its own default endlessly.
  const defaultValue = redacted ? undefined : recursive ? input.inherited : fieldDefault.value;
  const kind = kindOf(input, schema, firstPresent(provided, defaultValue));
  const awaitsReplacing = redacted && kind === 'object' && !edit && isEditable(input);
  const mergesOverDefault = kind !== 'object' && kind !== 'choice';
  // Listed key by key: a spread with extra keys is several times slower, and this runs for every field.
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
    readOnly: input.readOnly || awaitsReplacing,
    secret: input.secret,
    notSensitive: input.notSensitive,
    nearestKey: input.nearestKey,
    inBranch: input.inBranch,
    omitted: input.omitted,
    erased: edit?.ignoresDraft ? undefined : input.erased,
    isDiscriminator: input.isDiscriminator,
    edit,
    keyProblem: input.keyProblem,
    id,
    kind,
    schema: (isUndescribed(input) && SCHEMA_OF_UNDESCRIBED[kind]) || schema,
    branchChoices: choices,
    hasSwitchedBranch,
    draft: kind !== 'object' && sameJson(draft, prefill) ? undefined : draft,
    inDraft: (input.draft !== undefined || input.erased !== undefined) && !/\/[#+]/.test(id),
    prefill,
    default: defaultValue,
    inherited: input.inherited,
    initialValue: mergesOverDefault
      ? mergeOver(defaultValue, provided)
      : firstPresent(provided, defaultValue),
    redacted,
    awaitsReplacing,
    hasUnfitDefault: fieldDefault.unfit === true && provided === undefined,
    recursive,
  };
}
