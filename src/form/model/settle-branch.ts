import { isObject, type Json, mergeOver } from '../../lib/json';
import { type Default, defaultOf } from '../schema/default-of';
import { REDACTED } from '../schema/matches';
import { mergeSchemas } from '../schema/merged-schema';
import { NULL, SCALAR } from '../schema/type-set';
import { type Branches, chooseBranches } from './choose-branches';
import { defaultAt } from './default-at';
import type { FieldInput } from './field';
import type { Prefills } from './read-prefills';

export interface Settled extends Branches {
  draft: Json | undefined;
  prefill: Json | undefined;
  fallback: Default;
}

/** What is left of a value that was written for another branch: the fields that all branches share. */
function sharedPart(value: Json | undefined, place: FieldInput, { locked }: Prefills): Json | undefined {
  if (!isObject(value)) return undefined;
  const shared = new Set(place.declaredSchema.keys);
  const stays = (key: string): boolean =>
    shared.has(key) || (place.role === 'root' && (locked.has(key) || !place.possibleSchemas.declares(key)));
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

/** A required section or list that cannot be null starts afresh from `null`, so that its own fields are asked for. */
function usable(
  value: Json | undefined,
  { edit, required, locked, declaredSchema: declared }: FieldInput,
): Json | undefined {
  const isUnset = value === null && required && !locked && !(declared.types & (NULL | SCALAR));
  return edit?.cleared || isUnset ? undefined : value;
}

/** Chooses the branch of each union at a place, and drops what the field was given for another. */
export function settleBranch(place: FieldInput, prefills: Prefills): Settled {
  const { declaredSchema: declared, edit } = place;
  const draft = usable(place.draft, place);
  const prefill = usable(place.prefill, place);
  const written = defaultAt(place, declared);
  if (declared.forks.length === 0)
    return { schema: declared, choices: [], switched: false, draft, prefill, fallback: written };

  const withheld = place.role === 'root' ? prefills.withheld.map((key) => [key, REDACTED]) : [];
  const offered = withheld.length > 0 ? mergeOver(prefill, Object.fromEntries(withheld)) : prefill;
  const chosen = chooseBranches(declared, [edit?.value, draft, offered, written.value], edit?.branches);
  const fallback = defaultAt(place, chosen.schema);
  const shared = (value: Json | undefined): Json | undefined => sharedPart(value, place, prefills);
  if (chosen.switched) {
    const branches = chosen.choices.flatMap(({ fork, index }) => fork.branches[index] ?? []);
    const value = mergeOver(shared(fallback.value), defaultOf(mergeSchemas(branches)).value);
    return { ...chosen, draft: shared(draft), prefill: shared(prefill), fallback: { value } };
  }
  const draftSwitched =
    isObject(draft) &&
    isObject(prefill) &&
    chooseBranches(declared, [offered, written.value]).schema !== chosen.schema;
  return { ...chosen, draft, prefill: draftSwitched ? shared(prefill) : prefill, fallback };
}
