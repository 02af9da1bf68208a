import { isObject, type Json, keysOf, mergeOver, own } from '../../lib/json';
import { matches } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { declaredKeys, hasStructure, propertySchemas, type SelectableUnion } from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import { ARRAY, OBJECT, typeOf } from '../schema/type-set';
import { typesOf } from '../schema/types-of';
import { withAllOf } from '../schema/walk';
import type { BranchChoice } from './field';

const MAX_CHOICES = 8;

/** The values that a field starts from, strongest first. */
type Layers = readonly (Json | undefined)[];

function score(branch: Schema, { discriminator: tag }: SelectableUnion, value: Json): number {
  if (!(typesOf([branch]) & typeOf(value))) return -1;
  const tagValue = tag === undefined ? undefined : own(value, tag);
  const tagged =
    tagValue !== undefined && propertySchemas(branch, tag ?? '').every((each) => matches(each, tagValue));
  const keys = new Set(isObject(value) ? declaredKeys(withAllOf([branch])) : []);
  const known = keysOf(value).filter((key) => keys.has(key)).length;
  return (tagged ? 4 : 0) + (matches(branch, value) ? 2 : 0) + known / (known + 1);
}

function namesBranch({ branches, discriminator: tag }: SelectableUnion, value: Json): boolean {
  if (tag !== undefined) return own(value, tag) !== undefined;
  const declared = branches.map((branch) => new Set(declaredKeys(withAllOf([branch]))));
  return keysOf(value).some((key) => new Set(declared.map((keys) => keys.has(key))).size > 1);
}

/** Objects merge, so one that says nothing of the branch leaves the choice to the layers below it. */
function decidingValue(fork: SelectableUnion, layers: Layers): Json | undefined {
  let value: Json | undefined;
  for (const layer of layers) {
    value = mergeOver(layer, value);
    if (value !== undefined && (!isObject(value) || namesBranch(fork, value))) break;
  }
  return value;
}

/** The branch that a value is written for. With no value, the first that the fields around it belong to. */
function naturalBranch(schema: MergedSchema, fork: SelectableUnion, value: Json | undefined): number {
  if (fork.branches.length === 1) return 0;
  if (value === undefined || value === null) {
    if (!schema.parts.some(hasStructure)) return 0;
    const wanted = schema.hasProperties || schema.isMap ? OBJECT : ARRAY;
    return Math.max(
      0,
      fork.branches.findIndex((branch) => typesOf([branch]) & wanted),
    );
  }
  const scores = fork.branches.map((branch) => score(branch, fork, value));
  return scores.indexOf(scores.reduce((best, each) => Math.max(best, each)));
}

export interface Branches {
  schema: MergedSchema;
  choices: BranchChoice[];
  switched: boolean;
}

/** Settles each union at a place, by the customer's choice or else by the value that it starts with. */
export function chooseBranches(
  declared: MergedSchema,
  layers: Layers,
  chosen: readonly number[] = [],
): Branches {
  const result: Branches = { schema: declared, choices: [], switched: false };
  for (let round = 0; round < MAX_CHOICES; round++) {
    const fork = result.schema.forks[0];
    if (!fork) break;
    const start = result.switched || fork.branches.length === 1 ? undefined : decidingValue(fork, layers);
    const natural = naturalBranch(result.schema, fork, start);
    const wanted = fork.branches.length > 1 ? chosen[result.choices.length] : undefined;
    const index = wanted !== undefined && fork.branches[wanted] ? wanted : natural;
    if (fork.branches.length > 1) result.choices.push({ fork, index });
    result.switched ||= index !== natural;
    result.schema = result.schema.with(fork.branches.slice(index, index + 1), fork.union);
  }
  return result;
}
