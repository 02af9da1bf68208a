import { memoise } from '../../lib/memoise';
import { labelFromName } from '../schema/label-from-name';
import { fits, type MergedSchema } from '../schema/merged-schema';
import type { PossibleSchemas } from '../schema/possible-schemas';

/** The parts of a form's `Field` that decide whether to offer Generate. */
interface SecretField {
  name: string;
  pointer: string;
  kind: string;
  secret: boolean;
  schema: MergedSchema;
  possibleSchemas: PossibleSchemas;
}

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const DIGITS = '0123456789';
const ALPHABETS = [
  [LOWER, UPPER, DIGITS],
  [LOWER, UPPER, DIGITS, '!#%*+-=?@^_'],
  [LOWER, DIGITS],
  ['abcdef', DIGITS],
  [UPPER, DIGITS],
  [LOWER],
  [DIGITS],
];
const LENGTHS = [24, 32, 64, 40, 16, 20, 12, 8, 6];
const MAX_LENGTH = 4096;

/** A secret that only its issuer, or a tool such as `ssh-keygen`, can make. */
const ISSUED =
  /\b(licen[cs]e|activation|subscription|serial|api ?(key|secret)|access (key|secret)|(client|consumer) secret|(private|public|ssh|tls|ssl|client|ca|account|deploy) key|cert|certificate|crt|pem|credentials?|connection string|dsn|ur[il]|kubeconfig|hash|htpasswd|user|username|email|id)s?( \d+| data)?$|\b(licen[cs]e|activation|api ?key)\b/;
const OWN_TOKEN = /\b(admin|root|master|cluster|join|bootstrap|internal|shared|node|setup)\b/;
/** An account at another service, whatever its secret is called. */
const OTHER_SERVICE =
  /\b(smtp|imap|mail|registry|pull|external|proxy|ldap|o ?auth2?|oidc|saml|sso|s3|aws|azure|gcp|gcs|google|git ?hub|git ?lab|slack|stripe|twilio|send ?grid|mailgun|open ?ai|datadog|cloudflare)\b/;
const DESCRIBED_AS_ISSUED =
  /\b(issued|(provided|supplied|given|sent)( to you)? by|obtain(ed)?|you received|from (your|the) [\w ]{0,30}(account|dashboard|console|portal|provider|vendor))\b/i;

/** Includes a character of every class, which most password rules require. */
function randomText(classes: string[], length: number): string {
  const alphabet = classes.join('');
  for (;;) {
    const numbers = crypto.getRandomValues(new Uint32Array(length));
    const characters = Array.from(numbers, (number) => alphabet.charAt(number % alphabet.length));
    const complete = classes.every((each) => characters.some((character) => each.includes(character)));
    if (complete || length < classes.length * 2) return characters.join('');
  }
}

/** A random secret that meets the field's length and, if one of the usual alphabets can, its pattern. */
export function generateSecret(schema: MergedSchema): string {
  const maxLength = Math.min(MAX_LENGTH, schema.limit('maxLength') ?? MAX_LENGTH);
  const lengths = LENGTHS.map((length) =>
    Math.floor(Math.min(maxLength, Math.max(length, schema.limit('minLength') ?? 0))),
  );
  const candidates = lengths.flatMap((length) => ALPHABETS.map((classes) => randomText(classes, length)));
  // The page cannot run lookaheads. If one mentions symbols, try the alphabet with symbols first.
  const wantsSymbol = schema.parts.some(({ checks }) =>
    /\(\?=.*(\\W|\[\^|[!@#%])/.test(checks.pattern ?? ''),
  );
  return (
    candidates.slice(wantsSymbol ? 1 : 0).find((candidate) => fits(schema, candidate)) ?? candidates[0] ?? ''
  );
}

/** Guesses from its name and description whether a third party issues this secret, so a random one is useless. */
export function isIssuedElsewhere({ name, pointer, schema, possibleSchemas }: SecretField): boolean {
  if (schema.hints.generate !== undefined) return !schema.hints.generate;
  // The `value` of a name/value pair may be an API key, and its own key gives no clue.
  if (name === 'value' && !possibleSchemas.secret) return true;
  const wordsOf = (text: string): string => labelFromName(text).toLowerCase();
  // A row of `apiKeys` is named by its list.
  const key = /^\d+$/.test(name) ? (pointer.split('/').at(-2) ?? '') : name;
  const names = [key, schema.title ?? key].map(wordsOf);
  const isIssued = (words: string): boolean =>
    ISSUED.test(words) || (/tokens?$/.test(words) && !OWN_TOKEN.test(words));
  return (
    names.some(isIssued) ||
    [wordsOf(pointer), ...names].some((words) => OTHER_SERVICE.test(words) || /\blicen[cs]e\b/.test(words)) ||
    DESCRIBED_AS_ISSUED.test(schema.description?.slice(0, 500) ?? '')
  );
}

/** No random text matches a pattern such as `^sk_live_`. */
const acceptsRandomText = memoise((schema: MergedSchema) => fits(schema, generateSecret(schema)));

export function canGenerate(field: SecretField, isMultiline: boolean): boolean {
  if (field.kind !== 'text' || !field.secret) return false;
  return (
    field.schema.hints.generate ??
    (!isMultiline && !isIssuedElsewhere(field) && acceptsRandomText(field.schema))
  );
}
