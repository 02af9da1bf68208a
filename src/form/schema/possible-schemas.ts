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

/** Where a pattern gives no verdict, the key may as well be one of the additional ones. */
function possibleForKey(part: Schema, key: string): Schema[] {
  const found = schemasForKey(part, key);
  const { patternProperties, additionalProperties } = part;
  if (!patternProperties || !additionalProperties || part.properties?.has(key)) return found;
  const isMatched = [...patternProperties.keys()].some((pattern) => testInLinearTime(pattern, key));
  return isMatched ? found : [...new Set([...found, additionalProperties])];
}

/**
 * All that a schema could say about one value, under any branch or condition. It needs no answers, so it also
 * knows the secrets among values that no field is showing.
 */
export class PossibleSchemas {
  readonly sources: readonly Schema[];
  readonly parts: readonly Schema[];
  readonly secret: boolean;
  #keys?: Map<string, PossibleSchemas>;
  #holdsSecrets?: boolean;

  constructor(sources: readonly Schema[]) {
    this.sources = sources;
    this.parts = reachable(sources, alternativesOf);
    this.secret = this.parts.some((part) => part.secret) || isSecretByName(this.parts);
  }

  /** Whether this value, or any below it, can be a secret. */
  get holdsSecrets(): boolean {
    this.#holdsSecrets ??= reachable(this.parts, subschemasOf).some(
      (schema) => schema.secret || (schema.secretByName && isSecretByName(withAllOf([schema]))),
    );
    return this.#holdsSecrets;
  }

  declares(key: string): boolean {
    return this.parts.some((part) => part.properties?.has(key));
  }

  key(key: string): PossibleSchemas {
    this.#keys ??= new Map();
    return cached(this.#keys, key, () => {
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
const sizes = new WeakMap<PossibleSchemas, number>();

/** Counts the fields of the rows that a default lists. */
function sizeOfRows(value: Json | undefined, possibleSchemas: PossibleSchemas, level: number): number {
  let size = 0;
  for (const [key, child] of Object.entries(isStructure(value) ? value : {})) {
    if (!isStructure(child)) continue;
    const below = Array.isArray(value) ? possibleSchemas.item(Number(key)) : possibleSchemas.key(key);
    size +=
      (possibleSchemas.declares(key) ? 0 : sizeOf(below, level + 1)) + sizeOfRows(child, below, level + 1);
  }
  return size;
}

/** Counts the fields that exist before any answer: those of required or defaulted objects, tuples and default rows. */
function sizeOf(possibleSchemas: PossibleSchemas, level: number): number {
  const known = sizes.get(possibleSchemas);
  if (known !== undefined) return known;
  if (level > MAX_LEVELS) return Infinity;
  sizes.set(possibleSchemas, 1);
  const required = new Set(possibleSchemas.parts.flatMap((part) => part.checks.required ?? []));
  let size = 1;
  for (const part of possibleSchemas.parts) {
    size += sizeOfRows(part.default, possibleSchemas, level);
    for (const index of part.prefixItems?.keys() ?? [])
      size += sizeOf(possibleSchemas.item(index), level + 1);
    for (const [key, schema] of part.properties ?? []) {
      if (size > MAX_FIELDS) break;
      const child = typesOf([schema]) & (OBJECT | ARRAY) ? possibleSchemas.key(key) : undefined;
      const comesAlong =
        child && (required.has(key) || child.parts.some((each) => each.default !== undefined));
      size += comesAlong ? sizeOf(child, level + 1) : 1;
    }
  }
  sizes.set(possibleSchemas, size);
  return size;
}

/** Whether references multiply below this field into more fields than anyone could fill in. */
export function explodes(possibleSchemas: PossibleSchemas): boolean {
  return sizeOf(possibleSchemas, 0) > MAX_FIELDS;
}
