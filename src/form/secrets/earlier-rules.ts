import { isStructure, type Json, type JsonObject } from '../../lib/json';
import { labelFromName } from '../schema/label-from-name';
import type { PossibleSchemas } from '../schema/possible-schemas';
import type { Schema } from '../schema/schema';
import { isWrongTypeForSecrets } from './detect';
import { acceptsFreeText, firstSentenceOf, type PropertyRules, unmarkedRowsOf } from './mark-properties';

// What earlier releases took for a secret. They left those out of the fingerprints that they stored, so these rules
// must not change. They decide nothing else.

const ENDING =
  /(password|passwd|pass ?phrase|\bpwd|\bpass)( hash)?$|(\bapi|\bapp|access|account|activation|admin|auth|client|crypto|deploy|encryption|hmac|jwt|licen[cs]e|master|priv|private|secret|session|shared|signing|\bssh|\btls) ?key( base| pem| data)?$|(token|secret|credentials?|connection string|\bdsn|\bsalt)$/;
const OTHER_MEANING = /(proxy|by|first|second|single|multi) pass( hash)?$|(max|min|page|next|per) token$/;
const REFERENCE_OR_SWITCH =
  /\b(existing|external|public|ref|use|enable|create|mount|automount|from)\b|\b(pull|tls|ssl|ca|cert|certs|certificate|env|vars|config|credentials?|password|token|key|auth) secret( key)?$/;
const DESCRIBES_A_NAME =
  /\bname of\b|\bsecret name\b|\bkey name\b|\b(existing|kubernetes|k8s) secret\b.{0,20}\b(to use|containing|with|that)\b|\bkey\b.{0,30}\b(in|of|within|inside|from)\b.{0,30}\bsecret\b|\bpath (to|of)\b|\bsecret (containing|that contains|holding)\b/i;

const wordsOf = (name: string): string =>
  labelFromName(name)
    .toLowerCase()
    .replace(/ ?\d+$/, '');

const isSecretName = (words: string): boolean =>
  ENDING.test(words) &&
  !OTHER_MEANING.test(words) &&
  !REFERENCE_OR_SWITCH.test(words.replace(/access key secret( key)?$/, ''));

const couldHoldSecret = (schema: Schema): boolean =>
  acceptsFreeText(schema) && !DESCRIBES_A_NAME.test(firstSentenceOf(schema));

function isReference(words: string, owner: Schema): boolean {
  const siblings = [...(owner.properties?.keys() ?? [])].map(wordsOf);
  const hasSibling = (pattern: RegExp): boolean => siblings.some((name) => pattern.test(name));
  if (words === 'secret') return hasSibling(/^(config map|key|secret key|mount path)$/);
  if (!words.endsWith('secret key') || hasSibling(/access key/)) return false;
  return siblings.includes(words.replace(/ key$/, '')) || hasSibling(/secret name$|^existing secret$/);
}

export const EARLIER_RULES: PropertyRules = {
  referenceObject: /\b(existing|ref|refs|secret keys|selector)\b/,
  isSecret(name, schema, owner) {
    const words = wordsOf(name);
    const isPlural = !/secrets?$/i.test(name) && isSecretName(words.replace(/([^s])s$/, '$1'));
    if (isPlural && unmarkedRowsOf(schema).some(couldHoldSecret)) return true;
    return isSecretName(words) ? couldHoldSecret(schema) && !isReference(words, owner) : undefined;
  },
};

function isUndeclaredSecret(object: JsonObject, key: string, owner: PossibleSchemas): boolean {
  const value = object[key];
  const name = key === 'value' && typeof object.name === 'string' ? object.name : key;
  const isText = typeof value === 'number' ? /pass/i.test(name) : typeof value === 'string' && value !== '';
  if (!isText || !isSecretName(wordsOf(name)) || (key !== 'value' && owner.declares(key))) return false;
  const { sources, notSensitive } = owner.key(key);
  return !owner.notSensitive && !notSensitive && (sources.length === 0 || sources.some(acceptsFreeText));
}

/** A draft as a release hashed it. Only the second release, which went by names too, sets `byName`. */
export function withoutEarlierSecrets(
  value: Json,
  schemas: PossibleSchemas,
  byName: boolean,
): Json | undefined {
  if (schemas.secret || isWrongTypeForSecrets(value, schemas)) return undefined;
  if (!isStructure(value)) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) => withoutEarlierSecrets(item, schemas.item(index), byName));
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1).map((item) => item ?? null);
  }
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, child]) => {
      if (byName && isUndeclaredSecret(value, key, schemas)) return [];
      const kept = withoutEarlierSecrets(child, schemas.key(key), byName);
      return kept === undefined ? [] : [[key, kept]];
    }),
  );
}
