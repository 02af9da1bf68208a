import { firstPresent, isObject, type Json, keysOf, mergeOver, own } from '../../lib/json';
import { typesOf } from '../schema/allowed-values';
import { matches } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { possibleSchemasOf } from '../schema/possible-schemas';
import {
  type DiscriminatedUnion,
  declaredKeys,
  hasStructure,
  propertySchemas,
  type SelectableUnion,
} from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import { keySegment } from '../schema/segments';
import { ARRAY, OBJECT, typeOf } from '../schema/type-set';
import { withAllOf } from '../schema/walk';
import type { BranchChoice } from './field';
import type { InitialField } from './field-input';

const MAX_CHOICES = 8;

/** A field's initial values, highest precedence first. */
type Layers = readonly (Json | undefined)[];

function score(branch: Schema, { discriminator }: SelectableUnion, value: Json): number {
  if (!(typesOf([branch]) & typeOf(value))) return -1;
  const name = discriminator === undefined ? undefined : own(value, discriminator);
  const matchesDiscriminator =
    name !== undefined && propertySchemas(branch, discriminator ?? '').every((each) => matches(each, name));
  const keys = new Set(isObject(value) ? declaredKeys(withAllOf([branch])) : []);
  const knownKeys = keysOf(value).filter((key) => keys.has(key)).length;
  return (matchesDiscriminator ? 4 : 0) + (matches(branch, value) ? 2 : 0) + knownKeys / (knownKeys + 1);
}

function identifiesBranch({ branches, discriminator }: SelectableUnion, value: Json): boolean {
  if (discriminator !== undefined) return own(value, discriminator) !== undefined;
  const declared = branches.map((branch) => new Set(declaredKeys(withAllOf([branch]))));
  return keysOf(value).some((key) => new Set(declared.map((keys) => keys.has(key))).size > 1);
}

/** Objects merge, so an object that identifies no branch defers to the next layer. */
function decidingValue(union: SelectableUnion, layers: Layers): Json | undefined {
  let value: Json | undefined;
  for (const layer of layers) {
    value = mergeOver(layer, value);
    if (value !== undefined && (!isObject(value) || identifiesBranch(union, value))) break;
  }
  return value;
}

/** The branch that fits a value best. Without a value, the first whose type fits the union's sibling keywords. */
function bestBranch(schema: MergedSchema, union: SelectableUnion, value: Json | undefined): number {
  if (union.branches.length === 1) return 0;
  if (value === undefined || value === null) {
    if (!schema.parts.some(hasStructure)) return 0;
    const wanted = schema.hasProperties || schema.isMap ? OBJECT : ARRAY;
    return Math.max(
      0,
      union.branches.findIndex((branch) => typesOf([branch]) & wanted),
    );
  }
  const scores = union.branches.map((branch) => score(branch, union, value));
  return scores.indexOf(scores.reduce((best, each) => Math.max(best, each)));
}

export interface Branches {
  schema: MergedSchema;
  choices: BranchChoice[];
  hasSwitchedBranch: boolean;
}

/** Picks a branch of each of a field's unions, by the customer's choice or else by its starting value. */
export function chooseBranches(
  declared: MergedSchema,
  layers: Layers,
  chosen: readonly number[] = [],
): Branches {
  const result: Branches = { schema: declared, choices: [], hasSwitchedBranch: false };
  for (let round = 0; round < MAX_CHOICES; round++) {
    const union = result.schema.selectableUnions[0];
    if (!union) break;
    const start =
      result.hasSwitchedBranch || union.branches.length === 1 ? undefined : decidingValue(union, layers);
    const best = bestBranch(result.schema, union, start);
    const wanted = union.branches.length > 1 ? chosen[result.choices.length] : undefined;
    const index = wanted !== undefined && union.branches[wanted] ? wanted : best;
    if (union.branches.length > 1) result.choices.push({ union, index });
    result.hasSwitchedBranch ||= index !== best;
    result.schema = result.schema.with(union.branches.slice(index, index + 1), union.source);
  }
  return result;
}

/** The keys that belong to the branches of these unions, and not to the object itself. */
export function branchKeys(merged: MergedSchema, unions: DiscriminatedUnion[]): string[] {
  const shared = new Set(merged.keys);
  return declaredKeys(possibleSchemasOf(unions.map(({ schema }) => schema)).parts).filter(
    (key) => !shared.has(key),
  );
}

export function branchPickedBy(
  { discriminator, schema }: DiscriminatedUnion,
  value: Json | undefined,
): number {
  if (value === undefined) return -1;
  return schema.conditions?.findIndex(({ when }) => matches(when, { [discriminator]: value })) ?? -1;
}

/** The keys whose pre-fill, draft or default belongs to the branch that the discriminator was changed from. */
export function keysOfPreviousBranch(field: InitialField): Set<string> | undefined {
  const { schema, edit, draft, prefill } = field;
  const switchedUnions = schema.discriminated.filter((union) => {
    const chosen = edit?.children?.[keySegment(union.discriminator)]?.value;
    const initial = firstPresent(
      ...[edit?.value ?? draft, prefill, field.default].map((layer) => own(layer, union.discriminator)),
    );
    if (chosen === undefined || initial === undefined) return false;
    return branchPickedBy(union, chosen) !== branchPickedBy(union, initial);
  });
  return switchedUnions.length > 0 ? new Set(branchKeys(schema, switchedUnions)) : undefined;
}
