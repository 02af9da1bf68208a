import { isBlank, isStructure, type Json, valueAt } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import { hasInvisible } from '../schema/trim-text';
import { maskValue, secretsIn } from '../secrets/mask';
import { type Field, isEditable } from './field';
import { isMultiline } from './resolve-leaf';

/** Whether a typed line is sent with characters that the customer cannot see. */
export function invisibleCharacterWarning(field: Field): 'outerSpace' | 'invisible' | undefined {
  const { value } = field;
  const isTypedLine = field.kind === 'text' && field.edit?.text !== undefined && !isMultiline(field);
  if (typeof value !== 'string' || !isTypedLine) return undefined;
  if (value.trim() !== value) return 'outerSpace';
  // Joiners are legitimate between non-ASCII letters and within emoji.
  return hasInvisible(value.replace(/([^ -~])[\u200c\u200d](?=[^ -~])/g, '$1')) ? 'invisible' : undefined;
}

interface Mistake {
  code: 'noUnit' | 'milliUnit' | 'badUnit' | 'wholeCores' | 'urlForHost';
  given: string;
  suggestion: string;
}

/** `name` is the value's key, and `start` is what stood there before, or `''`. */
type Check = (given: string, start: string, name: string) => Mistake | undefined;

const SIZE = /^\d+(?:\.\d+)?([KMGTPE]i|[MGTPE])$/;
/** A number and something like a unit: `25`, `10GB`, `1,5 gi`, or the French `10 Go`. */
const TYPED_SIZE = /^(\d+(?:[.,]\d+)?) ?(?:([kmgtpe])(i)?[bo]?)?$/i;
const QUANTITY = /^\d+(\.\d+)?([KMGTPE]i|[kMGTPE])$/;
/** Where `1M` is a month, or a count. */
const NOT_A_SIZE = /retention|interval|duration|period|timeout|ttl|bandwidth|rate$|count$/i;
/** From here on, a number without a unit is plausible as bytes. */
const MEBIBYTE = 2 ** 20;
const MIN_IMPLAUSIBLE_CORES = 100;

const checkSize: Check = (given, start, name) => {
  const startUnit = SIZE.exec(start)?.[1];
  const [, digits, prefix, binary] = TYPED_SIZE.exec(given) ?? [];
  if (!startUnit || !digits || QUANTITY.test(given) || NOT_A_SIZE.test(name)) return undefined;
  const number = digits.replace(',', '.');
  if (!prefix) {
    const isPlausible = Number(number) === 0 || Number(number) >= MEBIBYTE;
    return isPlausible ? undefined : { code: 'noUnit', given, suggestion: number + startUnit };
  }
  const isBinary = binary !== undefined || startUnit.endsWith('i');
  const unit = isBinary ? `${prefix.toUpperCase()}i` : prefix.toUpperCase().replace('K', 'k');
  const isMilli = given === `${number}m`;
  return { code: isMilli ? 'milliUnit' : 'badUnit', given, suggestion: number + unit };
};

const checkCores: Check = (given, start, name) => {
  const isTooMany = /^\d+$/.test(given) && Number(given) >= MIN_IMPLAUSIBLE_CORES;
  const wasMillicores = /cpu/i.test(name) && /^\d+m$/.test(start);
  return isTooMany && wasMillicores ? { code: 'wholeCores', given, suggestion: `${given}m` } : undefined;
};

const URL_HOST = /^[a-z][a-z\d+.-]*:\/\/(?:.*@)?([^\s/?#:@]+)(:\d+)?/i;
const HOST = /^(localhost|[\d.]{7,15}|[\w*][\w.-]{0,250}\.[a-z]{2,})(:\d+)?$/i;
const FILE = /\.(ya?ml|json|toml|conf|cfg|ini|xml|txt|log|pem|crt|key|db|sqlite|sql|js|html|png|svg|jpg)$/i;
const HOST_NAME = /(host|host_?name|domain|domain_?name|fqdn)s?$/i;

const checkHost: Check = (given, start, name) => {
  const [, host, port = ''] = URL_HOST.exec(given) ?? [];
  if (!host || start.includes('://')) return undefined;
  if (!HOST_NAME.test(name) && (!HOST.test(start) || FILE.test(start))) return undefined;
  return { code: 'urlForHost', given, suggestion: /:\d+$/.test(start) ? host + port : host };
};

type PlacedMistake = Mistake & { path: string[] };

/** Searches a value, and in a YAML box all that it holds. A list's items go by the list's name. */
function findMistake(
  value: Json | undefined,
  start: Json | undefined,
  name: string,
): PlacedMistake | undefined {
  if (isStructure(value)) {
    for (const [key, child] of Object.entries(value)) {
      const found = findMistake(child, valueAt(start ?? null, [key]), Array.isArray(value) ? name : key);
      if (found) return { ...found, path: [key, ...found.path] };
    }
    return undefined;
  }
  if (value === start || (typeof value !== 'string' && typeof value !== 'number')) return undefined;
  for (const check of [checkSize, checkCores, checkHost]) {
    const found = check(String(value), typeof start === 'string' ? start : '', name);
    if (found) return { ...found, path: [] };
  }
  return undefined;
}

/** Whether the seller says that a field takes a URL, whatever its name. */
function takesUrl({ schema }: Field): boolean {
  const texts = [schema.title, schema.description, schema.hints.placeholder, schema.annotation('examples')];
  const hasUrlFormat = schema.parts.some((part) => /^(ur[il]|iri)/.test(part.checks.format ?? ''));
  // An address after the first sentence is usually a link to documentation.
  return (
    hasUrlFormat ||
    texts.some((text) =>
      /\bur[il]\b|:\/\//i.test(String(text ?? '').split(/\.\s|\n|\b(?:see|ref)\b/i, 1)[0] ?? ''),
    )
  );
}

/** An answer that the schema may accept, but that differs in kind from the pre-fill or default that it replaces. */
export function likelyMistake(field: Field): PlacedMistake | undefined {
  const { kind, value, prefill } = field;
  if ((kind !== 'text' && kind !== 'yaml') || isBlank(value) || field.secret || !isEditable(field))
    return undefined;
  const start = isBlank(prefill) ? field.default : prefill;
  if (value === start) return undefined;
  // A warning quotes the value, so it must not see secrets.
  const visible = kind === 'yaml' ? maskValue(value ?? null, field, null) : value;
  const name = field.role === 'item' ? (parsePointer(field.pointer).at(-2) ?? '') : field.name;
  const found = findMistake(visible, start, name);
  // The host of a URL with a password can be suggested, unless the password was taken for a part of it.
  if (found && secretsIn(visible ?? null, field).some((secret) => found.suggestion.includes(secret)))
    return undefined;
  return found?.code === 'urlForHost' && kind === 'text' && takesUrl(field) ? undefined : found;
}
