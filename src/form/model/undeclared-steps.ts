import { firstPresent, keysOf, own } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import type { MergedSchema } from '../schema/merged-schema';
import { possibleSchemasOf } from '../schema/possible-schemas';
import { propertiesOf } from '../schema/properties-of';
import { declaredKeys } from '../schema/read-unions';
import { hiddenSegment, keySegment } from './edit';
import type { InitialField } from './field';
import type { Prefills } from './read-prefills';

/** What holds for the whole form. */
export interface ResolveContext {
  prefills: Prefills;
  /** Whether the object with this id had a question for this key before any edit. */
  wasAsked: (id: string, key: string) => boolean;
}

export const isLocked = (parent: InitialField, { prefills }: ResolveContext, key: string): boolean =>
  parent.locked || (parent.role === 'root' && prefills.locked.has(key));

export const isFixed = (parent: InitialField, given: ResolveContext, key: string): boolean =>
  isLocked(parent, given, key) || (parent.role === 'root' && given.prefills.withheld.includes(key));

export const askedKeys = memoise(
  (schema: MergedSchema) => new Set(propertiesOf(schema).map(({ key }) => key)),
);

const conditionalKeys = memoise((schema: MergedSchema) => {
  const outcomes = schema.conditions.flatMap(({ met, unmet }) => [met ?? [], unmet ?? []].flat());
  return new Set(declaredKeys(possibleSchemasOf(outcomes).parts));
});

/** Whether the schema has a question for this key, and is not asking it now. */
function isHidden(parent: InitialField, schema: MergedSchema, key: string): boolean {
  if (conditionalKeys(schema).has(key)) return true;
  // Several branches of a union can hold at once, so another branch's key goes only when the customer switches.
  const mayStay = !parent.switched && (parent.inBranch || parent.branchChoices.length > 0);
  return !mayStay && parent.possibleSchemas.declares(key);
}

/**
 * The steps of the keys that an object starts with and has no question for. A hidden key is dropped, unless it is
 * part of a larger pre-fill and was hidden from the start: a chart's values are to arrive as the seller gave them.
 */
export function undeclaredSteps(parent: InitialField, schema: MergedSchema, given: ResolveContext): string[] {
  const isRoot = parent.role === 'root';
  const draft = firstPresent(parent.edit?.value, parent.draft);
  // A draft holds a whole map, so an entry that it lacks was removed.
  const layers = schema.isMap && !isRoot ? [firstPresent(draft, parent.prefill)] : [parent.prefill, draft];
  const keys = [...[parent.default, ...layers].flatMap(keysOf), ...(isRoot ? given.prefills.withheld : [])];
  const asked = askedKeys(schema);
  return [...new Set(keys.filter((key) => !asked.has(key)))].flatMap((key) => {
    if (isFixed(parent, given, key) || !isHidden(parent, schema, key)) return keySegment(key);
    const prefilled =
      own(parent.prefill, key) !== undefined && own(draft ?? parent.prefill, key) !== undefined;
    return prefilled && !isRoot && !parent.switched && !given.wasAsked(parent.id, key)
      ? hiddenSegment(key)
      : [];
  });
}
