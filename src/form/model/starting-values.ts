import { isObject, type Json, mergeOver } from '../../lib/json';
import { type Default, defaultOf, fits } from '../schema/default-of';
import { REDACTED } from '../schema/evaluator';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { NULL, SCALAR } from '../schema/type-set';
import { type Branches, chooseBranches } from './choose-branches';
import type { Field } from './field';
import type { FieldInput } from './field-input';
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
export function startingValues(input: FieldInput, prefills: Prefills): StartingValues {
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
