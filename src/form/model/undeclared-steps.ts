import { firstPresent, keysOf, own } from '../json/json';
import { memoise } from '../json/memoise';
import { outlineOf } from '../schema/outline';
import { propertiesOf } from '../schema/properties-of';
import { declaredKeys } from '../schema/read-unions';
import type { Shape } from '../schema/shape';
import { dormantStep, keyStep } from './edit';
import type { Basis } from './field';
import type { Prefills } from './read-prefills';

/** What holds for the whole form. */
export interface Given {
  prefills: Prefills;
  /** Whether the object with this id had a question for this key before any edit. */
  wasAsked: (id: string, key: string) => boolean;
}

export const isLocked = (parent: Basis, { prefills }: Given, key: string): boolean =>
  parent.locked || (parent.role === 'root' && prefills.locked.has(key));

export const isFixed = (parent: Basis, given: Given, key: string): boolean =>
  isLocked(parent, given, key) || (parent.role === 'root' && given.prefills.withheld.includes(key));

export const askedKeys = memoise((shape: Shape) => new Set(propertiesOf(shape).map(({ key }) => key)));

const conditionalKeys = memoise((shape: Shape) => {
  const outcomes = shape.conditions.flatMap(({ met, unmet }) => [met ?? [], unmet ?? []].flat());
  return new Set(declaredKeys(outlineOf(outcomes).parts));
});

/** Whether the schema has a question for this key, and is not asking it now. */
function isHidden(parent: Basis, shape: Shape, key: string): boolean {
  if (conditionalKeys(shape).has(key)) return true;
  // Several branches of a union can hold at once, so another branch's key goes only when the customer switches.
  const mayStay = !parent.switched && (parent.inBranch || parent.choices.length > 0);
  return !mayStay && parent.outline.declares(key);
}

/**
 * The steps of the keys that an object starts with and has no question for. A hidden key is dropped, unless it is
 * part of a larger pre-fill and was hidden from the start: a chart's values are to arrive as the seller gave them.
 */
export function undeclaredSteps(parent: Basis, shape: Shape, given: Given): string[] {
  const isRoot = parent.role === 'root';
  const draft = firstPresent(parent.edit?.value, parent.draft);
  // A draft holds a whole map, so an entry that it lacks was removed.
  const layers = shape.isMap && !isRoot ? [firstPresent(draft, parent.prefill)] : [parent.prefill, draft];
  const keys = [...[parent.default, ...layers].flatMap(keysOf), ...(isRoot ? given.prefills.withheld : [])];
  const asked = askedKeys(shape);
  return [...new Set(keys.filter((key) => !asked.has(key)))].flatMap((key) => {
    if (isFixed(parent, given, key) || !isHidden(parent, shape, key)) return keyStep(key);
    const prefilled =
      own(parent.prefill, key) !== undefined && own(draft ?? parent.prefill, key) !== undefined;
    return prefilled && !isRoot && !parent.switched && !given.wasAsked(parent.id, key)
      ? dormantStep(key)
      : [];
  });
}
