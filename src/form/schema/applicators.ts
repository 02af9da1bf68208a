import type { Json, JsonObject } from '../../lib/json';
import type { Schema } from './schema';
import { reachable } from './walk';

/** How the page or the worker tests. Either test gives `undefined` if it cannot tell. */
export interface Judge {
  verdict: (schema: Schema, value: Json) => boolean | undefined;
  pattern: (pattern: string, text: string) => boolean | undefined;
}

/**
 * The schemas that a key's value must pass. If a `patternProperties` pattern cannot be tested on the key, the value
 * is checked against neither that pattern's schema nor `additionalProperties`.
 */
export function schemasToPass(schema: Schema, key: string, judge: Judge): Schema[] {
  const declared = schema.properties?.get(key);
  const found = declared ? [declared] : [];
  let named = declared !== undefined;
  for (const [pattern, matching] of schema.patternProperties ?? []) {
    const applies = judge.pattern(pattern, key);
    if (applies) found.push(matching);
    named ||= applies !== false;
  }
  return !named && schema.additionalProperties ? [schema.additionalProperties] : found;
}

/** The subschemas whose keys and items count as evaluated. One that cannot be decided counts. */
function evaluatingParts(schema: Schema, value: Json, judge: Judge): Schema[] {
  return reachable([schema], (part) => [
    ...(part.all ?? []),
    ...(part.unions ?? []).flatMap(({ branches }) => {
      const passing = branches.filter((branch) => judge.verdict(branch, value) !== false);
      // If none passes, the union's own error says why.
      return passing.length > 0 ? passing : branches;
    }),
    ...(part.conditions ?? []).flatMap(({ when, met, unmet }) => {
      const holds = judge.verdict(when, value);
      return [...(holds === false ? [] : [when, met]), ...(holds ? [] : [unmet])].filter(
        (each) => each !== undefined,
      );
    }),
  ]);
}

/** The entries that `unevaluatedProperties` applies to. */
export function unevaluatedEntries(schema: Schema, value: JsonObject, judge: Judge): [string, Json][] {
  const parts = evaluatingParts(schema, value, judge);
  const takesAll = (part: Schema): unknown =>
    part.unresolved || part.additionalProperties || (part !== schema && part.unevaluatedProperties);
  if (parts.some(takesAll)) return [];
  const names = (part: Schema, key: string): boolean =>
    part.properties?.has(key) ||
    [...(part.patternProperties?.keys() ?? [])].some((pattern) => judge.pattern(pattern, key) !== false);
  return Object.entries(value).filter(([key]) => !parts.some((part) => names(part, key)));
}

/** The items that `unevaluatedItems` applies to, with their indexes. */
export function unevaluatedItems(schema: Schema, value: Json[], judge: Judge): [number, Json][] {
  const parts = evaluatingParts(schema, value, judge);
  if (parts.some((part) => part.unresolved || part.items || (part !== schema && part.unevaluatedItems)))
    return [];
  const covers = ({ prefixItems = [], contains }: Schema, index: number, item: Json): boolean =>
    index < prefixItems.length || (contains !== undefined && judge.verdict(contains.schema, item) !== false);
  return [...value.entries()].filter(([index, item]) => !parts.some((part) => covers(part, index, item)));
}

/** An item without a verdict counts towards the least number, and not towards the most. */
export function containsEnough({ contains }: Schema, value: Json[], judge: Judge): boolean {
  if (!contains) return true;
  const verdicts = value.map((item) => judge.verdict(contains.schema, item));
  const possible = verdicts.filter((verdict) => verdict !== false).length;
  return possible >= contains.min && verdicts.filter(Boolean).length <= (contains.max ?? Infinity);
}
