import { memoise } from '../../lib/memoise';
import { fits } from '../schema/default-of';
import { labelFromName } from '../schema/label-from-name';
import type { MergedSchema } from '../schema/merged-schema';
import type { Field } from './field';
import { isMultiline } from './resolve-leaf';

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
const SAYS_ISSUED =
  /\b(issued|(provided|supplied|given|sent)( to you)? by|obtain(ed)?|you received|from (your|the) [\w ]{0,30}(account|dashboard|console|portal|provider|vendor))\b/i;

/** Has a character of every class, which is what most password rules ask for. */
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
  const most = Math.min(MAX_LENGTH, schema.limit('maxLength') ?? MAX_LENGTH);
  const lengths = LENGTHS.map((length) =>
    Math.floor(Math.min(most, Math.max(length, schema.limit('minLength') ?? 0))),
  );
  const candidates = lengths.flatMap((length) => ALPHABETS.map((classes) => randomText(classes, length)));
  // The page cannot run lookaheads, which mostly demand a symbol; so where one lists symbols, that kind goes first.
  const wantsSymbol = schema.parts.some(({ checks }) =>
    /\(\?=.*(\\W|\[\^|[!@#%])/.test(checks.pattern ?? ''),
  );
  return (
    candidates.slice(wantsSymbol ? 1 : 0).find((candidate) => fits(schema, candidate)) ?? candidates[0] ?? ''
  );
}

/** Whether somebody else issues this secret, so that a random one would be of no use. Judged by its words. */
export function isIssuedElsewhere({ name, pointer, schema, possibleSchemas }: Field): boolean {
  if (schema.hints.generate !== undefined) return !schema.hints.generate;
  // A `value` that is a secret by the `name` beside it may be an API key, and its own words cannot tell.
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
    SAYS_ISSUED.test(schema.description?.slice(0, 500) ?? '')
  );
}

/** A pattern such as `^sk_live_` is one that no random text meets. */
const canBeMet = memoise((schema: MergedSchema) => fits(schema, generateSecret(schema)));

export function canGenerate(field: Field): boolean {
  if (field.kind !== 'text' || !field.secret) return false;
  return (
    field.schema.hints.generate ??
    (!isMultiline(field) && !isIssuedElsewhere(field) && canBeMet(field.schema))
  );
}
