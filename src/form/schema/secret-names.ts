import { cached } from '../../lib/memoise';
import { labelFromName } from './label-from-name';
import { optionsOf } from './options-of';
import type { PossibleSchemas } from './possible-schemas';
import { entrySchemas } from './read-unions';
import { createSchema, type Schema } from './schema';
import { ANY, STRING } from './type-set';
import { typesOf } from './types-of';
import { alternativesOf, reachable, withAllOf } from './walk';

/** A quick test that spares nearly all names of a large schema the ones below. */
const MAY_BE_SECRET = /pass|pwd|token|key|secret|credential|connection|dsn|salt/i;

// Names are matched as lower-case words, and by how they end: `tokenTTL` and `passwordKey` are not secrets.
const PASSWORD = /(password|passwd|pass ?phrase|\bpwd|\bpass)( hash)?$/;
const KEY =
  /(\bapi|\bapp|access|account|activation|admin|auth|client|crypto|deploy|encryption|hmac|jwt|licen[cs]e|master|priv|private|secret|session|shared|signing|\bssh|\btls) ?key( base| pem| data)?$/;
const OTHER = /(token|secret|credentials?|connection string|\bdsn|\bsalt)$/;
const OTHER_MEANING = /(proxy|by|first|second|single|multi) pass( hash)?$|(max|min|page|next|per) token$/;

/** In Kubernetes, these name a Secret or one of its keys. Others switch a feature on. */
const POINTS_ELSEWHERE =
  /\b(existing|external|public|ref|use|enable|create|mount|automount|from)\b|\b(pull|tls|ssl|ca|cert|certs|certificate|env|vars|config|credentials?|password|token|key|auth) secret( key)?$/;
const ACCESS_KEY_SECRET = /access key secret( key)?$/;
const HOLDS_NAMES = /\b(existing|ref|refs|secret keys|selector)\b/;
const DESCRIBES_A_NAME =
  /\bname of\b|\bsecret name\b|\bkey name\b|\b(existing|kubernetes|k8s) secret\b.{0,20}\b(to use|containing|with|that)\b|\bkey\b.{0,30}\b(in|of|within|inside|from)\b.{0,30}\bsecret\b|\bpath (to|of)\b|\bsecret (containing|that contains|holding)\b/i;

const wordsOf = (name: string): string =>
  labelFromName(name)
    .toLowerCase()
    .replace(/ ?\d+$/, '');

function isSecretName(words: string): boolean {
  if (![PASSWORD, KEY, OTHER].some((ending) => ending.test(words))) return false;
  return !OTHER_MEANING.test(words) && !POINTS_ELSEWHERE.test(words.replace(ACCESS_KEY_SECRET, ''));
}

const isNamedLikeSecret = (name: string): boolean => MAY_BE_SECRET.test(name) && isSecretName(wordsOf(name));

/** `password: x`, `"password": "x"`, `PASSWORD=x` or `name: PASSWORD`. The key is bounded to keep the search linear. */
const NAME_IN_TEXT = /name["']?: *["']?([\w.-]+)|([\w.-]{1,64})["']? *[:=](?= *[^\s"']| *["'][^"'])/g;

/** For YAML that may not parse, and for its comments. */
export const mentionsSecret = (text: string): boolean =>
  MAY_BE_SECRET.test(text) &&
  [...text.matchAll(NAME_IN_TEXT)].some(([, variable, key]) => isNamedLikeSecret(variable ?? key ?? ''));

/** `secretKey` is a secret beside `accessKey`, and the key of one beside `secretName`. */
function pointsIntoSecret(words: string, owner: Schema): boolean {
  if (words !== 'secret' && !words.endsWith('secret key')) return false;
  const siblings = [...(owner.properties?.keys() ?? [])].map(wordsOf);
  if (words === 'secret')
    return siblings.some((name) => /^(config map|key|secret key|mount path)$/.test(name));
  if (siblings.some((name) => name.includes('access key'))) return false;
  return siblings.some((name) => `${name} key` === words || /secret name$|^existing secret$/.test(name));
}

function takesFreeText(schema: Schema): boolean {
  const types = typesOf([schema]);
  if (!(types & STRING) || optionsOf([schema])) return false;
  if (reachable([schema], alternativesOf).some((part) => part.properties?.size)) return false;
  return (
    types !== ANY ||
    withAllOf([schema]).every((part) => !part.unresolved && typeof (part.default ?? '') === 'string')
  );
}

/**
 * Whether text under this key is a secret although no property says so: a map's `DB_PASSWORD`, or a `value` whose
 * `name` is that. A property's own key is judged by `markSecretsByName` instead.
 */
export function isSecretKey(owner: PossibleSchemas, key: string, name = key): boolean {
  if (!isNamedLikeSecret(name) || (name === key && owner.declares(key))) return false;
  const { sources, parts } = owner.key(key);
  if ([...owner.parts, ...parts].some((part) => part.hints?.sensitive === false)) return false;
  return sources.length === 0 || sources.some(takesFreeText);
}

function couldHoldSecret(schema: Schema): boolean {
  const description = withAllOf([schema]).find((part) => part.description)?.description ?? '';
  return takesFreeText(schema) && !DESCRIBES_A_NAME.test(description.slice(0, 200).split(/\.\s/, 1).join());
}

/** The schema of a list's or a map's rows, if those could be secrets that nothing marks as such or as none. */
export function textRowOf(schema: Schema): Schema | undefined {
  const isUnmarked = (row: Schema): boolean =>
    withAllOf([row]).every((part) => !part.secret && part.hints?.sensitive !== false);
  return reachable([schema], alternativesOf)
    .flatMap((part) => [entrySchemas(part), part.prefixItems ?? [], part.items ?? []].flat())
    .find((row) => couldHoldSecret(row) && isUnmarked(row));
}

/** `false` for a secret's name on a field that shows otherwise, and nothing for any other name. */
function judge(name: string, schema: Schema, owner: Schema): boolean | undefined {
  const words = wordsOf(name);
  // A list of `secrets` holds the names of Secrets; a list of `apiKeys` holds keys.
  if (!/secrets?$/i.test(name) && isSecretName(words.replace(/([^s])s$/, '$1')) && textRowOf(schema))
    return true;
  return isSecretName(words) ? couldHoldSecret(schema) && !pointsIntoSecret(words, owner) : undefined;
}

/** The objects that are only ever used under a name such as `secretKeyRef`, whose fields name things. */
function nameHolders(schemas: readonly Schema[]): Set<Schema> {
  const verdicts = new Map<string, boolean>();
  const holders: Schema[] = [];
  const others: Schema[] = schemas.slice(0, 1);
  for (const { properties } of schemas) {
    for (const [name, child] of properties ?? []) {
      if (!child.properties && !child.all && !child.unions) continue;
      (cached(verdicts, name, () => HOLDS_NAMES.test(wordsOf(name))) ? holders : others).push(child);
    }
  }
  const usedOtherwise = new Set(reachable(others, alternativesOf));
  return new Set(reachable(holders, alternativesOf).filter((schema) => !usedOtherwise.has(schema)));
}

/**
 * Sets `secretByName` on the properties that are named like a secret. Each gets a schema of its own for that, since
 * other names may share the one that it has. `schemas` are all of a document's, the root first.
 */
export function markSecretsByName(schemas: readonly Schema[]): void {
  let holders: Set<Schema> | undefined;
  for (const owner of schemas) {
    for (const [name, child] of owner.properties ?? []) {
      const verdict = MAY_BE_SECRET.test(name) ? judge(name, child, owner) : undefined;
      if (verdict === undefined) continue;
      holders ??= nameHolders(schemas);
      owner.properties?.set(name, createSchema({ ...child, secretByName: verdict && !holders.has(owner) }));
    }
  }
}
