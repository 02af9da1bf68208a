import { isStructure, type Json, type JsonObject, setOwn } from '../json/json';
import type { Outline } from './outline';
import { typeOf } from './type-set';
import { typesOf } from './types-of';

export const MASK = '••••••••';

/** In a value of the wrong structure there is no telling which part is the secret. */
function isSecret(value: Json, outline: Outline): boolean {
  if (outline.secret) return true;
  const expected = value === null || outline.sources.some((schema) => typesOf([schema]) & typeOf(value));
  return !expected && outline.holdsSecrets;
}

/** The text of every secret in a value. */
export function secretsIn(value: Json, outline: Outline, belowSecret = false): string[] {
  const secret = belowSecret || isSecret(value, outline);
  if (!isStructure(value))
    return secret && (typeof value === 'string' || typeof value === 'number') ? [String(value)] : [];
  return Array.isArray(value)
    ? value.flatMap((item, index) => secretsIn(item, outline.item(index), secret))
    : Object.entries(value).flatMap(([key, child]) => secretsIn(child, outline.key(key), secret));
}

/** Puts `replacement` wherever a secret stands, or leaves the secret out. Gives `value` itself if it has none. */
export function replaceSecrets(value: Json, outline: Outline, replacement?: Json): Json | undefined {
  if (isSecret(value, outline)) return replacement;
  if (!isStructure(value)) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) => replaceSecrets(item, outline.item(index), replacement));
    if (items.every((item, index) => item === value[index])) return value;
    // A gap before the last item is kept, or a tuple's later items would move up.
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1).map((item) => item ?? null);
  }
  const result: JsonObject = {};
  let replaced = false;
  for (const [key, child] of Object.entries(value)) {
    const kept = replaceSecrets(child, outline.key(key), replacement);
    replaced ||= kept !== child;
    if (kept !== undefined) setOwn(result, key, kept);
  }
  return replaced ? result : value;
}
