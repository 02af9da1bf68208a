import { firstPresent, type Json, own } from '../../lib/json';
import { matches } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { possibleSchemasOf } from '../schema/possible-schemas';
import { declaredKeys } from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import { keySegment } from './edit';
import type { InitialField } from './field';

/** The keys that belong to the branches of these unions, and not to the object itself. */
export function steeredKeys(merged: MergedSchema, steering: Schema[]): string[] {
  const shared = new Set(merged.keys);
  return declaredKeys(possibleSchemasOf(steering).parts).filter((key) => !shared.has(key));
}

/** Where an ordinary field picks the branch: the keys whose given values were meant for the one that was left. */
export function keysLeftBehind({
  schema: merged,
  edit,
  draft,
  prefill,
  default: fallback,
}: InitialField): Set<string> | undefined {
  const left = merged.steered.filter(({ tag, schema }) => {
    const branchOf = (value: Json): number | undefined =>
      schema.conditions?.findIndex(({ when }) => matches(when, { [tag]: value }));
    const chosen = edit?.children?.[keySegment(tag)]?.value;
    const given = firstPresent(...[edit?.value ?? draft, prefill, fallback].map((layer) => own(layer, tag)));
    return chosen !== undefined && given !== undefined && branchOf(chosen) !== branchOf(given);
  });
  const steering = left.map(({ schema }) => schema);
  return left.length > 0 ? new Set(steeredKeys(merged, steering)) : undefined;
}
