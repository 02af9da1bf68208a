import { firstPresent, type Json, own } from '../json/json';
import { matches } from '../schema/matches';
import { outlineOf } from '../schema/outline';
import { declaredKeys } from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import type { Shape } from '../schema/shape';
import { keyStep } from './edit';
import type { Basis } from './field';

/** The keys that belong to the branches of these unions, and not to the object itself. */
export function steeredKeys(shape: Shape, steering: Schema[]): string[] {
  const shared = new Set(shape.keys);
  return declaredKeys(outlineOf(steering).parts).filter((key) => !shared.has(key));
}

/** Where an ordinary field picks the branch: the keys whose given values were meant for the one that was left. */
export function keysLeftBehind({
  shape,
  edit,
  draft,
  prefill,
  default: fallback,
}: Basis): Set<string> | undefined {
  const left = shape.steered.filter(({ tag, schema }) => {
    const branchOf = (value: Json): number | undefined =>
      schema.conditions?.findIndex(({ when }) => matches(when, { [tag]: value }));
    const chosen = edit?.children?.[keyStep(tag)]?.value;
    const given = firstPresent(...[edit?.value ?? draft, prefill, fallback].map((layer) => own(layer, tag)));
    return chosen !== undefined && given !== undefined && branchOf(chosen) !== branchOf(given);
  });
  const steering = left.map(({ schema }) => schema);
  return left.length > 0 ? new Set(steeredKeys(shape, steering)) : undefined;
}
