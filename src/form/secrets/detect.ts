import { type Json, type JsonObject, own } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { optionsOf, typesOf } from '../schema/allowed-values';
import { labelFromName } from '../schema/label-from-name';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { entrySchemas } from '../schema/read-unions';
import { createSchema, type Schema } from '../schema/schema';
import { keyOfSegment } from '../schema/segments';
import { trimText } from '../schema/trim-text';
import { ANY, STRING, typeOf } from '../schema/type-set';
import { alternativesOf, reachable, withAllOf } from '../schema/walk';

/** A fast pre-filter, so that most names in a large schema skip the patterns below. */
const MAY_BE_SECRET = /pass|pwd|token|key|secret|credential|connection|dsn|salt/i;

// Names are matched as lower-case words, and by how they end: `tokenTTL` and `passwordKey` are not secrets.
const PASSWORD = /(password|passwd|pass ?phrase|\bpwd|\bpass)( hash)?$/;
const KEY =
  /(\bapi|\bapp|access|account|activation|admin|auth|client|crypto|deploy|encryption|hmac|jwt|licen[cs]e|master|priv|private|secret|session|shared|signing|\bssh|\btls) ?key( base| pem| data)?$/;
const OTHER = /(token|secret|credentials?|connection string|\bdsn|\bsalt)$/;
const OTHER_MEANING = /(proxy|by|first|second|single|multi) pass( hash)?$|(max|min|page|next|per) token$/;

/** Names that refer to a Kubernetes Secret or one of its keys, or that switch a feature on. */
const REFERENCE_OR_SWITCH =
  /\b(existing|external|public|ref|use|enable|create|mount|automount|from)\b|\b(pull|tls|ssl|ca|cert|certs|certificate|env|vars|config|credentials?|password|token|key|auth) secret( key)?$/;
const ACCESS_KEY_SECRET = /access key secret( key)?$/;
const REFERENCE_OBJECT = /\b(existing|ref|refs|secret keys|selector)\b/;
const DESCRIBES_A_NAME =
  /\bname of\b|\bsecret name\b|\bkey name\b|\b(existing|kubernetes|k8s) secret\b.{0,20}\b(to use|containing|with|that)\b|\bkey\b.{0,30}\b(in|of|within|inside|from)\b.{0,30}\bsecret\b|\bpath (to|of)\b|\bsecret (containing|that contains|holding)\b/i;

const wordsOf = (name: string): string =>
  labelFromName(name)
    .toLowerCase()
    .replace(/ ?\d+$/, '');

function isSecretName(words: string): boolean {
  if (![PASSWORD, KEY, OTHER].some((ending) => ending.test(words))) return false;
  return !OTHER_MEANING.test(words) && !REFERENCE_OR_SWITCH.test(words.replace(ACCESS_KEY_SECRET, ''));
}

const isNamedLikeSecret = (name: string): boolean => MAY_BE_SECRET.test(name) && isSecretName(wordsOf(name));

/** `password: x`, `"password": "x"`, `PASSWORD=x` or `name: PASSWORD`. The key is bounded to keep the search linear. */
const NAME_IN_TEXT = /name["']?: *["']?([\w.-]+)|([\w.-]{1,64})["']? *[:=](?= *[^\s"']| *["'][^"'])/g;

/** Scans raw text, so it also covers comments and YAML that does not parse. */
export const mentionsSecret = (text: string): boolean =>
  MAY_BE_SECRET.test(text) &&
  [...text.matchAll(NAME_IN_TEXT)].some(([, variable, key]) => isNamedLikeSecret(variable ?? key ?? ''));

/** `secretKey` is a secret next to `accessKey`, but refers to a Secret's key next to `secretName`. */
function isSecretReference(words: string, owner: Schema): boolean {
  if (words !== 'secret' && !words.endsWith('secret key')) return false;
  const siblings = [...(owner.properties?.keys() ?? [])].map(wordsOf);
  if (words === 'secret')
    return siblings.some((name) => /^(config map|key|secret key|mount path)$/.test(name));
  if (siblings.some((name) => name.includes('access key'))) return false;
  return siblings.some((name) => `${name} key` === words || /secret name$|^existing secret$/.test(name));
}

function acceptsFreeText(schema: Schema): boolean {
  const types = typesOf([schema]);
  if (!(types & STRING) || optionsOf([schema])) return false;
  if (reachable([schema], alternativesOf).some((part) => part.properties?.size)) return false;
  return (
    types !== ANY ||
    withAllOf([schema]).every((part) => !part.unresolved && typeof (part.default ?? '') === 'string')
  );
}

function couldHoldSecret(schema: Schema): boolean {
  const description = withAllOf([schema]).find((part) => part.description)?.description ?? '';
  return acceptsFreeText(schema) && !DESCRIBES_A_NAME.test(description.slice(0, 200).split(/\.\s/, 1).join());
}

/** The row schema of a list or map, if its rows could be secrets and are not marked either way. */
export function textRowOf(schema: Schema): Schema | undefined {
  const isUnmarked = (row: Schema): boolean =>
    withAllOf([row]).every((part) => !part.secret && part.hints?.sensitive !== false);
  return reachable([schema], alternativesOf)
    .flatMap((part) => [entrySchemas(part), part.prefixItems ?? [], part.items ?? []].flat())
    .find((row) => couldHoldSecret(row) && isUnmarked(row));
}

/** Returns `undefined` for an ordinary name, and `false` if the name suggests a secret but the schema does not. */
function isSecretProperty(name: string, schema: Schema, owner: Schema): boolean | undefined {
  const words = wordsOf(name);
  // A list of `secrets` holds the names of Secrets; a list of `apiKeys` holds keys.
  const singular = words.replace(/([^s])s$/, '$1');
  if (!/secrets?$/i.test(name) && isSecretName(singular) && textRowOf(schema)) return true;
  return isSecretName(words) ? couldHoldSecret(schema) && !isSecretReference(words, owner) : undefined;
}

/** The objects that are only used under a name such as `secretKeyRef`. Their fields hold names, not secrets. */
function findReferenceObjects(schemas: readonly Schema[]): Set<Schema> {
  const isReferenceByName = new Map<string, boolean>();
  const referenceObjects: Schema[] = [];
  const others: Schema[] = schemas.slice(0, 1);
  for (const { properties } of schemas) {
    for (const [name, child] of properties ?? []) {
      if (!child.properties && !child.all && !child.unions) continue;
      (cached(isReferenceByName, name, () => REFERENCE_OBJECT.test(wordsOf(name)))
        ? referenceObjects
        : others
      ).push(child);
    }
  }
  const usedElsewhere = new Set(reachable(others, alternativesOf));
  return new Set(reachable(referenceObjects, alternativesOf).filter((schema) => !usedElsewhere.has(schema)));
}

/**
 * Sets `secretByName` on the properties that are named like a secret. Each gets its own copy of its schema, because
 * other properties may share the original. `schemas` lists the whole document, root first.
 */
export function markSecretsByName(schemas: readonly Schema[]): void {
  let referenceObjects: Set<Schema> | undefined;
  for (const owner of schemas) {
    for (const [name, child] of owner.properties ?? []) {
      const isSecret = MAY_BE_SECRET.test(name) ? isSecretProperty(name, child, owner) : undefined;
      if (isSecret === undefined) continue;
      referenceObjects ??= findReferenceObjects(schemas);
      owner.properties?.set(
        name,
        createSchema({ ...child, secretByName: isSecret && !referenceObjects.has(owner) }),
      );
    }
  }
}

/**
 * The name rule for keys that `markSecretsByName` cannot mark: a map's `DB_PASSWORD`, or the `value` in
 * `{name: DB_PASSWORD, value: …}`. `getNames` lists what that object's `name` may be.
 */
export function hasSecretName(
  owner: PossibleSchemas,
  key: string,
  getNames: () => (Json | undefined)[],
): boolean {
  const names = key === 'value' ? getNames() : [key];
  if (!names.some((name) => typeof name === 'string' && isNamedLikeSecret(name))) return false;
  if (key !== 'value' && owner.declares(key)) return false;
  const { sources, parts } = owner.key(key);
  if ([...owner.parts, ...parts].some((part) => part.hints?.sensitive === false)) return false;
  return sources.length === 0 || sources.some(acceptsFreeText);
}

/** The edits of an object's fields, by segment. */
type ChildEdits = Record<string, { key?: string; text?: string; value?: Json }>;

/** What the customer entered for an object's `name`. */
export function enteredName(children: ChildEdits = {}): Json {
  const [, name] =
    Object.entries(children).find(([segment, child]) => (child.key ?? keyOfSegment(segment)) === 'name') ??
    [];
  return name?.text ? trimText(name.text) : (name?.value ?? null);
}

/** Every `name` that an object in the form has or had: entered, in `layers` (import, draft, pre-fill), or by default. */
export function possibleNames(
  owner: PossibleSchemas,
  children: ChildEdits | undefined,
  layers: (Json | undefined)[],
): (Json | undefined)[] {
  const fromSchema = withAllOf(owner.key('name').sources).map((part) =>
    part.literals?.length === 1 ? part.literals[0] : part.default,
  );
  return [enteredName(children), ...layers.map((layer) => own(layer, 'name')), ...fromSchema];
}

/** `hasSecretName` for a JSON object. Only text counts, or a number under a name such as `password`. */
export function isSecretEntry(object: JsonObject, key: string, owner: PossibleSchemas): boolean {
  const value = object[key];
  const name = key === 'value' && typeof object.name === 'string' ? object.name : key;
  const isText = typeof value === 'number' ? /pass/i.test(name) : typeof value === 'string' && value !== '';
  return isText && hasSecretName(owner, key, () => [name]);
}

/** A value of the wrong type, such as text where an object with a password belongs, is secret as a whole. */
export function isSecretValue(value: Json, schemas: PossibleSchemas): boolean {
  if (schemas.secret) return true;
  const hasExpectedType =
    value === null || schemas.sources.some((schema) => typesOf([schema]) & typeOf(value));
  return !hasExpectedType && schemas.holdsSecrets;
}

/** Whether the value at a path is a secret, even if it was parsed as `null` because it starts with `#`. */
export function isSecretAt(
  value: Json | undefined,
  schemas: PossibleSchemas,
  [key, ...rest]: string[],
): boolean {
  if (schemas.secret || key === undefined) return schemas.secret;
  if (Array.isArray(value)) return isSecretAt(value[Number(key)], schemas.item(Number(key)), rest);
  if (rest.length === 0 && hasSecretName(schemas, key, () => [own(value, 'name')])) return true;
  return isSecretAt(own(value, key), schemas.key(key), rest);
}

/** A redacted pre-fill is a secret, and so is its replacement, even if the schema does not say so. */
export function withSecretKeys(schemas: PossibleSchemas, redactedKeys: readonly string[]): PossibleSchemas {
  const unmarked = redactedKeys.filter((key) => !schemas.key(key).holdsSecrets);
  if (unmarked.length === 0) return schemas;
  const secret = createSchema({ secret: true });
  const properties = new Map(unmarked.map((key) => [key, secret]));
  return possibleSchemasOf([...schemas.sources, createSchema({ properties })]);
}
