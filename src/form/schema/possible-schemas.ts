import { isStructure, type Json } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { typesOf } from './allowed-values';
import { testInLinearTime } from './patterns';
import type { Schema } from './schema';
import { ANY, ARRAY, OBJECT } from './type-set';
import { alternativesOf, intern, reachable, schemasForKey, subschemasOf, withAllOf } from './walk';

/** The first declaration decides. A later one that names no type, as under `then`, only adds checks to it. */
function isSecretByName(parts: readonly Schema[]): boolean {
  const first = parts.find((part) => part.secretByName !== undefined);
  if (!first || parts.some((part) => part.hints?.sensitive === false)) return false;
  return parts.some((part) => part.secretByName && (part === first || typesOf([part]) !== ANY));
}

/** If a pattern cannot be run, the key may also be an additional property. */
function possibleForKey(part: Schema, key: string): Schema[] {
  const found = schemasForKey(part, key);
  const { patternProperties, additionalProperties } = part;
  if (!patternProperties || !additionalProperties || part.properties?.has(key)) return found;
  const isMatched = [...patternProperties.keys()].some((pattern) => testInLinearTime(pattern, key));
  return isMatched ? found : [...new Set([...found, additionalProperties])];
}

/**
 * Every schema that could apply to one value, under any branch or condition. It does not depend on the answers, so it
 * also identifies secrets in hidden fields.
 */
export class PossibleSchemas {
  readonly sources: readonly Schema[];
  readonly parts: readonly Schema[];
  readonly secret: boolean;
  /** The seller set `sensitive: false`. */
  readonly notSensitive: boolean;
  private keys?: Map<string, PossibleSchemas>;
  private cachedHoldsSecrets?: boolean;

  constructor(sources: readonly Schema[]) {
    this.sources = sources;
    this.parts = reachable(sources, alternativesOf);
    this.secret = this.parts.some((part) => part.secret) || isSecretByName(this.parts);
    this.notSensitive = this.parts.some((part) => part.hints?.sensitive === false);
  }

  /** Whether this value, or any below it, can be a secret. */
  get holdsSecrets(): boolean {
    this.cachedHoldsSecrets ??= reachable(this.parts, subschemasOf).some(
      (schema) => schema.secret || (schema.secretByName && isSecretByName(withAllOf([schema]))),
    );
    return this.cachedHoldsSecrets;
  }

  declares(key: string): boolean {
    return this.parts.some((part) => part.properties?.has(key));
  }

  key(key: string): PossibleSchemas {
    this.keys ??= new Map();
    return cached(this.keys, key, () => {
      const found = this.parts
        .flatMap((part) => possibleForKey(part, key))
        .filter((schema) => schema.types !== 0);
      if (found.length > 0) return possibleSchemasOf(found);
      // A key that matches nothing, a half-typed one for example, may be meant for any of the map's patterns.
      return possibleSchemasOf(
        this.parts.flatMap((part) =>
          [...(part.patternProperties?.values() ?? []), part.unevaluatedProperties ?? []].flat(),
        ),
      );
    });
  }

  item(index: number): PossibleSchemas {
    return possibleSchemasOf(
      this.parts.flatMap((part) =>
        [
          part.prefixItems?.[index] ?? part.items ?? part.unevaluatedItems ?? [],
          part.contains?.schema ?? [],
        ].flat(),
      ),
    );
  }
}

export const possibleSchemasOf = intern((sources) => new PossibleSchemas(sources));

const MAX_FIELDS = 25_000;
const MAX_LEVELS = 200;
const fieldCounts = new WeakMap<PossibleSchemas, number>();

/** Counts the fields of the rows that a default lists. */
function countDefaultRowFields(
  value: Json | undefined,
  possibleSchemas: PossibleSchemas,
  level: number,
): number {
  let count = 0;
  for (const [key, child] of Object.entries(isStructure(value) ? value : {})) {
    if (!isStructure(child)) continue;
    const childSchemas = Array.isArray(value) ? possibleSchemas.item(Number(key)) : possibleSchemas.key(key);
    count +=
      (possibleSchemas.declares(key) ? 0 : countInitialFields(childSchemas, level + 1)) +
      countDefaultRowFields(child, childSchemas, level + 1);
  }
  return count;
}

/** Counts the fields that exist before any answer: those of required or defaulted objects, tuples and default rows. */
function countInitialFields(possibleSchemas: PossibleSchemas, level: number): number {
  const known = fieldCounts.get(possibleSchemas);
  if (known !== undefined) return known;
  if (level > MAX_LEVELS) return Infinity;
  fieldCounts.set(possibleSchemas, 1);
  const required = new Set(possibleSchemas.parts.flatMap((part) => part.checks.required ?? []));
  let count = 1;
  for (const part of possibleSchemas.parts) {
    count += countDefaultRowFields(part.default, possibleSchemas, level);
    for (const index of part.prefixItems?.keys() ?? [])
      count += countInitialFields(possibleSchemas.item(index), level + 1);
    for (const [key, schema] of part.properties ?? []) {
      if (count > MAX_FIELDS) break;
      const child = typesOf([schema]) & (OBJECT | ARRAY) ? possibleSchemas.key(key) : undefined;
      const isPresentInitially =
        child &&
        (required.has(key) ||
          child.parts.some((each) => each.default !== undefined || each.holdsRequiredHint));
      count += isPresentInitially ? countInitialFields(child, level + 1) : 1;
    }
  }
  fieldCounts.set(possibleSchemas, count);
  return count;
}

/** Whether references expand below this field into more fields than anyone could fill in. */
export function hasTooManyFields(possibleSchemas: PossibleSchemas): boolean {
  return countInitialFields(possibleSchemas, 0) > MAX_FIELDS;
}
