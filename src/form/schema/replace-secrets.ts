import { isStructure, type Json, type JsonObject, setOwn } from '../../lib/json';
import type { PossibleSchemas } from './possible-schemas';
import { isSecretKey } from './secret-names';
import { typeOf } from './type-set';
import { typesOf } from './types-of';

export const MASK = '••••••••';

/** A value of the wrong type, such as text where an object with a password belongs, is secret as a whole. */
function isSecret(value: Json, possibleSchemas: PossibleSchemas): boolean {
  if (possibleSchemas.secret) return true;
  const expected =
    value === null || possibleSchemas.sources.some((schema) => typesOf([schema]) & typeOf(value));
  return !expected && possibleSchemas.holdsSecrets;
}

/** Whether only its name makes a secret of an object's value. In `{name: DB_PASSWORD, value: …}`, `name` names it. */
export function isUndeclaredSecret(
  object: JsonObject,
  key: string,
  possibleSchemas: PossibleSchemas,
): boolean {
  const value = object[key];
  const name = key === 'value' && typeof object.name === 'string' ? object.name : key;
  const isText = typeof value === 'number' ? /pass/i.test(name) : typeof value === 'string' && value !== '';
  return isText && isSecretKey(possibleSchemas, key, name);
}

/** The text of every secret in a value. */
export function secretsIn(value: Json, possibleSchemas: PossibleSchemas, belowSecret = false): string[] {
  const secret = belowSecret || isSecret(value, possibleSchemas);
  if (!isStructure(value))
    return secret && (typeof value === 'string' || typeof value === 'number') ? [String(value)] : [];
  return Array.isArray(value)
    ? value.flatMap((item, index) => secretsIn(item, possibleSchemas.item(index), secret))
    : Object.entries(value).flatMap(([key, child]) =>
        secretsIn(child, possibleSchemas.key(key), secret || isUndeclaredSecret(value, key, possibleSchemas)),
      );
}

function replace(
  value: Json,
  possibleSchemas: PossibleSchemas,
  replacement: Json | undefined,
  undeclaredToo: boolean,
): Json | undefined {
  if (isSecret(value, possibleSchemas)) return replacement;
  if (!isStructure(value)) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) =>
      replace(item, possibleSchemas.item(index), replacement, undeclaredToo),
    );
    if (items.every((item, index) => item === value[index])) return value;
    // A gap before the last item is kept, or a tuple's later items would move up.
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1).map((item) => item ?? null);
  }
  const result: JsonObject = {};
  let replaced = false;
  for (const [key, child] of Object.entries(value)) {
    const kept =
      undeclaredToo && isUndeclaredSecret(value, key, possibleSchemas)
        ? replacement
        : replace(child, possibleSchemas.key(key), replacement, undeclaredToo);
    replaced ||= kept !== child;
    if (kept !== undefined) setOwn(result, key, kept);
  }
  return replaced ? result : value;
}

/** Puts `replacement` wherever a secret stands, or leaves the secret out. Gives `value` itself if it has none. */
export const replaceSecrets = (
  value: Json,
  possibleSchemas: PossibleSchemas,
  replacement?: Json,
): Json | undefined => replace(value, possibleSchemas, replacement, true);

/** Leaves out only the secrets that the schema declares. Gives `value` itself if it has none. */
export const withoutDeclaredSecrets = (value: Json, possibleSchemas: PossibleSchemas): Json | undefined =>
  replace(value, possibleSchemas, undefined, false);

/** Shorter text turns up in any sentence by chance. */
const MIN_MASKED_LENGTH = 4;

/** A secret as a server may quote it: as it is, in JSON, in a URL, or in Base64 as Kubernetes stores it. */
function spellings(secret: string): string[] {
  const bytes = new TextEncoder().encode(secret);
  const inUrl = encodeURIComponent(new TextDecoder().decode(bytes));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return [secret, JSON.stringify(secret).slice(1, -1), inUrl, base64];
}

/** The longest goes first, since one secret may contain another. */
export function maskInText(text: string, secrets: string[]): string {
  return secrets
    .filter((secret) => secret.length >= MIN_MASKED_LENGTH)
    .flatMap(spellings)
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
