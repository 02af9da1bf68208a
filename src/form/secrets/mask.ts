import { isStructure, type Json, type JsonObject, setOwn, valueAt } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { isSecretEntry, isSecretValue } from './detect';

export const MASK = '••••••••';

/** The text of every secret in a value. */
export function secretsIn(value: Json, possibleSchemas: PossibleSchemas, isInsideSecret = false): string[] {
  const secret = isInsideSecret || isSecretValue(value, possibleSchemas);
  if (!isStructure(value))
    return secret && (typeof value === 'string' || typeof value === 'number') ? [String(value)] : [];
  return Array.isArray(value)
    ? value.flatMap((item, index) => secretsIn(item, possibleSchemas.item(index), secret))
    : Object.entries(value).flatMap(([key, child]) =>
        secretsIn(child, possibleSchemas.key(key), secret || isSecretEntry(value, key, possibleSchemas)),
      );
}

function replace(
  value: Json,
  possibleSchemas: PossibleSchemas,
  replacement: Json | undefined,
  includeUndeclared: boolean,
): Json | undefined {
  if (isSecretValue(value, possibleSchemas)) return replacement;
  if (!isStructure(value)) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) =>
      replace(item, possibleSchemas.item(index), replacement, includeUndeclared),
    );
    if (items.every((item, index) => item === value[index])) return value;
    // Keep gaps as `null`, so that a tuple's later items stay in position.
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1).map((item) => item ?? null);
  }
  const result: JsonObject = {};
  let replaced = false;
  for (const [key, child] of Object.entries(value)) {
    const kept =
      includeUndeclared && isSecretEntry(value, key, possibleSchemas)
        ? replacement
        : replace(child, possibleSchemas.key(key), replacement, includeUndeclared);
    replaced ||= kept !== child;
    if (kept !== undefined) setOwn(result, key, kept);
  }
  return replaced ? result : value;
}

/** Replaces each secret, or omits it if there is no `replacement`. Returns `value` itself if it has no secrets. */
export const replaceSecrets = (
  value: Json,
  possibleSchemas: PossibleSchemas,
  replacement?: Json,
): Json | undefined => replace(value, possibleSchemas, replacement, true);

/** Omits only the secrets that the schema declares. Returns `value` itself if it has none. */
export const withoutDeclaredSecrets = (value: Json, possibleSchemas: PossibleSchemas): Json | undefined =>
  replace(value, possibleSchemas, undefined, false);

/** Masks a field's value for display. An empty secret stays empty, because a mask would suggest that it is set. */
export function maskValue(value: Json, field: { secret: boolean; possibleSchemas: PossibleSchemas }): Json {
  if (value === '') return value;
  return field.secret ? MASK : (replaceSecrets(value, field.possibleSchemas, MASK) ?? null);
}

/** A pointer into `values` that ends at a secret map, because its keys are part of the secret. */
export function pointerWithoutSecrets(path: readonly string[], root: PossibleSchemas, values: Json): string {
  let [possibleSchemas, secret] = [root, root.secret];
  for (const [depth, key] of path.entries()) {
    const isList = Array.isArray(valueAt(values, path.slice(0, depth)));
    if (secret && !isList && !possibleSchemas.declares(key)) return toPointer(path.slice(0, depth));
    possibleSchemas = isList ? possibleSchemas.item(Number(key)) : possibleSchemas.key(key);
    secret ||= possibleSchemas.secret;
  }
  return toPointer(path);
}

/** Shorter secrets would match ordinary words. */
const MIN_MASKED_LENGTH = 4;

/** The ways a server may quote a secret: verbatim, in JSON, in a URL, or in Base64 as Kubernetes stores it. */
function encodingsOf(secret: string): string[] {
  const bytes = new TextEncoder().encode(secret);
  const inUrl = encodeURIComponent(new TextDecoder().decode(bytes));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return [secret, JSON.stringify(secret).slice(1, -1), inUrl, base64];
}

/** Masks the longest first, because one secret may contain another. */
export function maskInText(text: string, secrets: string[]): string {
  return secrets
    .filter((secret) => secret.length >= MIN_MASKED_LENGTH)
    .flatMap(encodingsOf)
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
