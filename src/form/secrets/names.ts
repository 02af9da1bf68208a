import { labelFromName } from '../schema/label-from-name';

// Names are matched as lower-case words, so camel, snake, kebab and upper case are alike. An ending is matched without
// a word boundary, so that `dbpassword` counts too.

/** A fast pre-filter, so that most names skip the patterns below. */
const MAY_BE_SECRET =
  /pass|pw|pat|psk|pin|code|seed|key|token|secret|cred|auth|bearer|cookie|conn|dsn|salt|pepper|mnemonic|config|kennwort|contrase|data/i;

const PASSWORD = 'pass ?(word|wort|wd|phrase|code)|kennwort|contrase[nñ]a|mot ?de ?passe';
const SECRET_NOUN = `${PASSWORD}|pass|pwd?|\\bpat|psk|pin|(pin|access|recovery|activation|licen[cs]e) ?code|seed ?phrase|otp ?seed|key|token|secret|credential|cred|bearer|cookie|dsn|salt|pepper|mnemonic|auth(orization)?( ?header)?|conn(ection)? ?str(ing)?|(kube|docker) ?config`;
/** Words that say how a secret is written, or which of several it is. */
const VARIANT =
  / ?(\d+|hash(ed)?|base|b64|hex|pem|json|data|value|string|(plain ?)?text|plain|encoded|confirm(ation)?|old|new|previous|prod(uction)?|live|staging|dev|test|admin|ro|rw)$/;
const ENDS_IN_SECRET = new RegExp(`(${SECRET_NOUN})s?$`);
const CONTAINS_SECRET = new RegExp(`(${PASSWORD}|\\b(api|secret|private) ?key|access token) `);

/** Words that merely end like a secret's name. */
const OTHER_MEANING =
  /(\b(by|com|sur|over|under|proxy|first|second|single|multi) ?pass|\bspin|\bbasalt|\bsacred|\boauth|\b(val|mon|don|tur|hoc|joc|whis|hot)key|\b(max\b.*|min|page|next|per) ?token)s?$/;
/** A key that is public, or that looks something up. */
const LOOKUP_KEY =
  /(^|\b(public|pub|publishable|site|authorized|topology|label|taint|annotation|selector|config map|partition|sort|shard|cache|primary|foreign|index|object|group|category|idempotency|message|time|tag|field|project|id|(user ?)?name|password|key) ?)keys?$/;
/** Most lists of keys are of the kind that looks something up. */
const SECRET_KEYS = /(api|access|secret|private|licen[cs]e|encryption|signing|session|auth|app|ssh) ?keys$/;
/** Refers to a Kubernetes Secret, or to a key in one. */
const REFERENCE = /(\b(existing|from|ref)\b.*|pull ?)secrets?( ?keys?)?$|\bexisting\b.*keys?$|^secret keys$/;
/** A chart names a Secret after what it holds. A variable such as `PASSWORD_SECRET` holds the secret itself. */
const SECRET_BY_CONTENTS =
  /(tls|ssl|\bca|certs?|certificate|crt|\benv|vars|config|credentials|password|\bexternal|\bk8s|kubernetes) ?secrets?( ?keys?)?$/;
/** `nginx.ingress.kubernetes.io/auth-secret`. */
const ANNOTATION_FOR_SECRET = /\.\w+\/[\w.-]*secret$/;
const SWITCH = /^(use|allow|enable|disable|automount)\b/;
/** The last word of a name that describes a secret, or says where it is. */
const DESCRIPTOR =
  /(name|namespace|\bid|\buser|ref|from|file|path|dir|ur[il]|host|port|server|registry|endpoint|email|type|kind|mode|method|format|provider|backend|store|source|policy|pattern|regex|algorithm|encryption|authentication|length|size|ttl|age|timeout|interval|duration|lifetime|expiry|expiration|days|enabled|required|header|param|field|attribute|prefix|label|hint|title|subject|message|template|command|cert|certificate|crt)s?$/;

/** Only the end of a longer name is read, which keeps the patterns' cost bounded. */
const MAX_NAME_LENGTH = 100;

export const wordsOf = (name: string): string => labelFromName(name.slice(-MAX_NAME_LENGTH)).toLowerCase();

function withoutVariant(words: string): string {
  const shorter = words.replace(VARIANT, '');
  return shorter === words || ENDS_IN_SECRET.test(words) ? words : withoutVariant(shorter);
}

/**
 * Whether a value under this name is a secret. A number is one only if the name ends in a singular secret, because
 * `passwordHistory` and `tokens` are counts.
 */
export function isSecretName(name: string, type: 'text' | 'number' = 'text'): boolean {
  if (!MAY_BE_SECRET.test(name)) return false;
  const words = wordsOf(name);
  if (SWITCH.test(words) || ANNOTATION_FOR_SECRET.test(name.slice(-MAX_NAME_LENGTH))) return false;
  const stem = withoutVariant(words);
  if (!ENDS_IN_SECRET.test(stem))
    return type === 'text' && CONTAINS_SECRET.test(words) && !DESCRIPTOR.test(words);
  if (type === 'number' && /[^s]s$/.test(stem)) return false;
  if (stem.endsWith('keys') && !SECRET_KEYS.test(stem)) return false;
  if (SECRET_BY_CONTENTS.test(stem) && name !== name.toUpperCase()) return false;
  return ![OTHER_MEANING, LOOKUP_KEY, REFERENCE].some((pattern) => pattern.test(stem));
}

/** Whether the items of a list are secrets. A list of `secrets` holds the names of Kubernetes Secrets. */
export const isSecretListName = (name: string): boolean => isSecretName(name) && !/secrets$/i.test(name);

const MAP_OF_SECRETS = /(password|token|key|credential|secret)s$|^secret$/;
const SECRET_VARIABLES = /^string data$|\bsecret (env|environment|data)( vars| variables)?$/;
/** `tls.key` is not among them: it is often a file's name, and a private key is known by its text. */
const HAS_OWN_KEY = /\b(api|licen[cs]e|encryption|crypto|signing|master|jwt|hmac|auth)( keys?)?$/;

/** Whether a key that is harmless by itself holds a secret in this object: `license.key`, or `passwords.ada`. */
export function isSecretIn(ownerName: string, key: string, isDeclared: boolean): boolean {
  if (key === 'key') return HAS_OWN_KEY.test(wordsOf(ownerName));
  if (isDeclared || !MAY_BE_SECRET.test(ownerName)) return false;
  const owner = wordsOf(ownerName);
  const holdsSecrets =
    SECRET_VARIABLES.test(owner) || (MAP_OF_SECRETS.test(owner) && isSecretName(ownerName));
  return (
    holdsSecrets &&
    ![DESCRIPTOR, LOOKUP_KEY, REFERENCE, SECRET_BY_CONTENTS].some((each) => each.test(wordsOf(key)))
  );
}

/** `--password`, whose value is the next argument. */
export const isSecretFlag = (text: string): boolean =>
  /^--?(?!-|no-)[\w.-]+$/.test(text) && isSecretName(text);
