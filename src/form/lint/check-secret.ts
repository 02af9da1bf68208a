import { labelFromName } from '../schema/label-from-name';
import { ANY, STRING } from '../schema/type-set';
import { type Finding, inSchema } from './finding';
import type { Declaration } from './list-declarations';

// Names are matched as lower-case words, and by how they end: `tokenTTL` and `passwordKey` are not secrets.
const PASSWORD =
  /(password|passwd|pass ?phrase|\bpwd|(?<!(proxy|by|first|second|single|multi) )\bpass)( hash)?$/;
const TOKEN = /(?<!(max|min|page|next|per) )token$/;
const KEY =
  /(\bapi|\bapp|access|account|activation|admin|auth|client|crypto|deploy|encryption|hmac|jwt|licen[cs]e|master|priv|private|secret|session|shared|signing|\bssh|\btls) ?key( base| pem| data)?$/;
const OTHER = /(secret|credentials?|connection string|\bdsn|\bsalt)$/;

/** In Kubernetes, these name a Secret or one of its keys. Others switch a feature on. */
const POINTS_ELSEWHERE =
  /\b(existing|external|public|ref|use|enable|create|mount|automount|from)\b|\b(pull|tls|ssl|ca|cert|certs|certificate|env|vars|config|credentials?|password|token|(?<!access )key|auth) secret( key)?$/;
const HOLDS_NAMES = /\b(existing|ref|refs|secret keys|selector)\b/;
const DESCRIBES_A_NAME =
  /\bname of\b|\bsecret name\b|\bkey name\b|\b(existing|kubernetes|k8s) secret\b.{0,20}\b(to use|containing|with|that)\b|\bkey\b.{0,30}\b(in|of|within|inside|from)\b.{0,30}\bsecret\b|\bpath (to|of)\b|\bsecret (containing|that contains|holding)\b/i;

const wordsOf = (name: string): string =>
  labelFromName(name)
    .toLowerCase()
    .replace(/ ?\d+$/, '');

/** `secretKey` is a secret beside `accessKey`, and the key of one beside `secretName`. */
function pointsIntoSecret(words: string, { parent }: Declaration): boolean {
  const siblings = parent?.schema.keys.map(wordsOf) ?? [];
  if (words === 'secret')
    return siblings.some((name) => /^(config map|key|secret key|mount path)$/.test(name));
  if (!words.endsWith('secret key') || siblings.some((name) => name.includes('access key'))) return false;
  return siblings.some((name) => `${name} key` === words || /secret name$|^existing secret$/.test(name));
}

function looksSecret(declaration: Declaration): boolean {
  const { name, role, parent, schema } = declaration;
  // A list of `secrets` holds the names of Secrets; a list of `apiKeys` holds keys.
  if (role === 'row' && /secrets?$/i.test(name)) return false;
  const words = role === 'row' ? wordsOf(name).replace(/(?<!s)s$/, '') : wordsOf(name);
  if (![PASSWORD, TOKEN, KEY, OTHER].some((ending) => ending.test(words))) return false;
  if (POINTS_ELSEWHERE.test(words) || HOLDS_NAMES.test(wordsOf(parent?.name ?? ''))) return false;
  const opening = schema.description?.slice(0, 200).split(/\.\s/, 1).join() ?? '';
  return !DESCRIBES_A_NAME.test(opening) && !pointsIntoSecret(words, declaration);
}

function takesFreeText({ schema, possibleSchemas }: Declaration): boolean {
  if (!(schema.types & STRING) || schema.options) return false;
  if (possibleSchemas.parts.some((part) => part.properties?.size)) return false;
  if (schema.types !== ANY) return true;
  return schema.parts.every((part) => !part.unresolved && typeof (part.default ?? '') === 'string');
}

export function checkSecret(declaration: Declaration): Finding[] {
  if (
    declaration.secret ||
    declaration.role === 'branch' ||
    !takesFreeText(declaration) ||
    !looksSecret(declaration)
  )
    return [];
  return [inSchema('warning', declaration.schema.parts[0]?.at ?? '', { kind: 'unmarked-secret' })];
}
