import { isStructure, type Json, valueAt } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { isSecretValue, isWrongTypeForSecrets, type Position, positionIn } from './detect';
import { secretsInText } from './find-in-text';

export const MASK = '••••••••';

/** The text of every secret in a value. A server may quote only the password of a URL, so that is listed too. */
export function secretsIn(value: Json, position: Position): string[] {
  const secret = isSecretValue(value, position);
  if (isStructure(value)) {
    return Object.entries(value).flatMap(([key, child]) =>
      secretsIn(child, positionIn({ ...position, secret }, value, key)),
    );
  }
  if (!secret || value === null || typeof value === 'boolean') return [];
  return [String(value), ...secretsInText(String(value))];
}

/**
 * Replaces each secret, and returns `value` itself if it has none. An empty secret stays empty, because a mask would
 * suggest that it is set.
 */
export function maskValue(value: Json, position: Position, mask: Json = MASK): Json {
  if (value === '' || value === null) return value;
  if (isSecretValue(value, position)) return mask;
  if (!isStructure(value)) return value;
  const entries = Object.entries(value).map(([key, child]): [string, Json] => [
    key,
    maskValue(child, positionIn(position, value, key), mask),
  ]);
  if (entries.every(([key, child]) => child === valueAt(value, [key]))) return value;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

export const hasSecrets = (value: Json, position: Position): boolean =>
  maskValue(value, position, null) !== value;

/** Whether the schemas alone make any part of a value a secret, even an empty one. */
export function hasMarkedSecret(value: Json, schemas: PossibleSchemas): boolean {
  if (schemas.secret || isWrongTypeForSecrets(value, schemas)) return true;
  return Object.entries(isStructure(value) ? value : {}).some(([key, child]) =>
    hasMarkedSecret(child, Array.isArray(value) ? schemas.item(Number(key)) : schemas.key(key)),
  );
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
  return [...new Set(secrets)]
    .filter((secret) => secret.length >= MIN_MASKED_LENGTH)
    .flatMap(encodingsOf)
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
