import { isStructure, type Json, type JsonObject, setOwn } from '../json/json';
import type { Outline } from './outline';

export const MASK = '••••••••';

/** Puts `replacement` wherever a secret stands, or leaves the secret out. Gives `value` itself if it has none. */
export function replaceSecrets(value: Json, outline: Outline, replacement?: Json): Json | undefined {
  if (outline.secret) return replacement;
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
