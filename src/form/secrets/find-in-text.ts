import { isSecretFlag, isSecretName } from './names';

// Every repetition here is bounded, or stops at the character that starts the next attempt, so the search is linear.

/** Secrets that are known by their shape alone. */
const SHAPES = new RegExp(
  [
    /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[^-]{0,8192}|PuTTY-User-Key-File-\d|AGE-SECRET-KEY-1\w{20,99}/,
    // A JWT, and the hash of a password.
    /\beyJ[\w-]{8,512}\.eyJ[\w.-]{8,4096}|\$(?:2[aby]|apr1|[56y]|argon2i?d?|scrypt)\$[\w$./+=,]{20,200}/,
    // Stripe, GitHub, npm, Hugging Face, DigitalOcean, Shopify, Docker and Grafana.
    /\b(?:[sr]k_(?:live|test)|whsec|gh[pousr]|github_pat|do[opr]_v1|shp(?:at|ss|ca)|dckr_pat|gl(?:sa|c))_[\w-]{8,255}|\b(?:npm|hf)_[A-Za-z\d]{30,99}/,
    // GitLab, Slack, Tailscale, Brevo, and OpenAI and Anthropic.
    /\b(?:gl(?:pat|rt|dt)|xox[a-z]|xapp|tskey|xkeysib)-[\w-]{10,255}|\bsk-(?:proj-|ant-|[A-Za-z\d]{20})[\w-]{0,255}/,
    // AWS, Google, SendGrid, Vault, PyPI and Telegram.
    /\bA[KS]IA[A-Z\d]{16}\b|\b(?:AIza|GOCSPX-|ya29\.|SG\.|hv[sb]\.|pypi-AgE)[\w.-]{20,255}|\d{8,10}:AA[\w-]{33}/,
    // Whoever knows a webhook's address can post to it.
    /(?:hooks\.slack\.com\/\w{1,20}|discord(?:app)?\.com\/api\/webhooks|webhook\.office\.com\/\w{1,20})\/[\w/@-]{10,255}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Secrets that are known by what surrounds them. Each pattern captures the secret. */
const CONTEXTS = [
  // `user:password@host`, in a URL or not. Image digests and `mailto:` addresses look the same.
  /\b(?:mailto|sips?|xmpp|npm|group|serviceAccount):|:(?!\/\/|\d+\/|')([^\s:"]{1,512})@(?!sha\d+:)/g,
  // A password that is still being typed, or has a colon or a space in it, stands where only a port can.
  /:\/\/[^\s/:@[\]{}"']{0,255}:(?!\d{0,5}(?:[\s/?#,;:"'`\\|)\]>]|\.(?!\w)|$)|port\b|\*)([^\s@"]{1,512})/gi,
  // A password that starts like a port and a path. Only a web address or an image has `@` in its path.
  /\b(?!https?:|wss?:)[a-z]{2,20}:\/\/[^\s/:@]{0,255}:(\d+\/[^\s@]{1,512})@(?!sha\d+:)/g,
  // A token in place of the user's name.
  /:\/\/((?=[a-z_-]{0,99}\d)[\w-]{20,255})@/gi,
  /[?&](?:key|sig|[\w-]{0,20}signature)=([^\s&"']{1,512})/gi,
  /\b(?:[Bb]earer|Basic) (?![A-Za-z][a-z-]{0,30}(?![\w+/=~-]))([\w.+/=~-]{6,4096})/g,
  /\s(?:-u|--user)[ =]["']?[^\s:]{1,64}:(?!\d+\s)([^\s"']{1,512})/g,
  /\b(?:mysql|mariadb)\w{0,9} (?:[^\n]{0,120}? )?-p([^\s-]\S{0,512})/g,
  /\b(?:redis-cli (?:[^\n]{0,120}? )?-a|sshpass -p) ?([^\s-]\S{0,512})/g,
  /\bidentified by ["']([^"']{1,512})/gi,
];

const NAME = /[\w.-]{2}[\w.-]*/g;
/** A quoted or a bare value. A separator starts one only if no other name or closing tag follows it. */
const VALUE =
  /\\?(?:"([^"\\\n]{1,512})|'([^'\n]{1,512}))|((?:[^\s"'\\<&;,}\]]|[<&;](?![\w.-]{1,64}=|[\s/"]|$))[^\s"<&;]{0,512})/y;
/** `=`, `: `, `=>`, `', '` as in PHP's `define`, `>` as in XML, and a space before a quote as in SQL. */
const ASSIGNS =
  /\\?["']?\]?[ \t]{0,40}(?:=>|:?=)(?:[ \t]{1,40}(?![\w.-]{1,64}=))?|(?:\\?["'] ?:|[ \t]{0,40}:(?=[ \t"']))[ \t]{0,40}(?![ \t{])(?:\[\s{0,40})?|>| (?=')/y;
/** `X-Api-Key:x`, but not a port or a tag as in `auth:8080`. */
const TIGHT_COLON = /:(?![\d{[/]|v\d|latest)/y;
const DEFINES = /["'], ?(?=["'])/y;
/** The value is on the next line, and is not a key. */
const CONTINUES = /:[ \t]{0,40}\r?\n[ \t]{1,80}(?:- )?(?=[^\s:#]{1,512}[ \t]{0,40}$)/my;
/** `requirepass x`, as a whole line of a configuration file. */
const DIRECTIVE = /[ \t]{1,40}(?=\S{1,512}[ \t]{0,40}$)/my;
const ARGUMENT = /["']?,?\s{1,80}(?:- )?(?!["']?-)|["'],(?=["'][^-])/y;
/** What follows the name in `name: DB_PASSWORD, value: x`, and what precedes it in the reverse order. */
const VALUE_AFTER_NAME = /\\?["']?[\s,]{1,80}\\?["']?value\\?["']? ?[:=] ?/iy;
const VALUE_BEFORE_NAME =
  /\bvalue["']?: ?["']?([^\s"']{1,512})["']?[\s,]{1,80}["']?(?:name|key)["']?: ?["']?([\w.-]{1,100})/g;

/** A switch, a file, or a reference to a variable or a template. */
const NOT_A_VALUE =
  /^(?:(?:true|false|yes|no|on|off|none|null)[\s,})\]]*$|\$\(|\$\{[\w.]+\}|\$?\{\{|\$[A-Z_]+$|%\w+%$|%[sv]$|\/(?:etc|opt|var|run|usr|home|mnt)\/|<[\w -]+>$|[*•]+$)/;
const SEPARATOR = /[^\w./-]/;
const BASE64 = /[A-Za-z\d+/]{16}[A-Za-z\d+/]*/g;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Unlike `matchAll`, it does not copy the pattern, which costs more than searching a short text. */
function* matches(pattern: RegExp, text: string): Generator<RegExpExecArray> {
  for (
    let match = matchAt(pattern, text, 0);
    match;
    match = matchAt(pattern, text, match.index + match[0].length)
  )
    yield match;
}

/** The ways in which a value may follow the name at `start`. */
function separatorsFor(name: string, text: string, start: number, isOneLine: boolean): RegExp[] {
  const before = text.slice(Math.max(0, start - 40), start);
  // A closing tag, or a part of a path or an ARN.
  if (/<\/$|\w:$/.test(before)) return [/=/y];
  const isDirective = /(^|\n)[ \t]*$/.test(before) && !/^[A-Z][a-z]/.test(name);
  const isProse = /^(secret|token|password|pass|auth|cookie|pin|salt|pepper)s?$/i.test(name) && isOneLine;
  return [
    VALUE_AFTER_NAME,
    ASSIGNS,
    ...(/secrets$/i.test(name) ? [] : [CONTINUES]),
    ...(/\( ?["']$/.test(before) ? [DEFINES] : []),
    ...(isSecretFlag(name) ? [ARGUMENT] : []),
    ...(isDirective && !isProse ? [DIRECTIVE] : []),
    ...(before.endsWith('/') ? [] : [/passw/i.test(name) ? /:(?![{[])/y : TIGHT_COLON]),
  ];
}

/** The values that follow a secret's name, in any syntax. */
function* assignedSecrets(text: string): Generator<string | undefined> {
  const isOneLine = !text.includes('\n');
  for (const { 0: name, index } of matches(NAME, text)) {
    if (!isSecretName(name)) continue;
    for (const separator of separatorsFor(name, text, index, isOneLine)) {
      if (!matchAt(separator, text, index + name.length)) continue;
      const [, doubleQuoted, singleQuoted, bare] = matchAt(VALUE, text, separator.lastIndex) ?? [];
      const value = doubleQuoted ?? singleQuoted ?? bare;
      if (!/^\d+,?$/.test(value ?? '') || isSecretName(name, 'number')) yield value;
    }
  }
  for (const [, value, name = ''] of matches(VALUE_BEFORE_NAME, text)) if (isSecretName(name)) yield value;
}

/** Kubernetes, and "Fill from a file", write keys and whole configuration files in Base64. */
function* encodedSecrets(text: string): Generator<string> {
  for (const [encoded] of matches(BASE64, text)) {
    const decoded = atob(encoded.length % 4 === 1 ? encoded.slice(0, -1) : encoded);
    if (!/[^\t\n\r -~]/.test(decoded.slice(0, 64)) && holdsSecret(decoded)) yield encoded;
  }
}

function* candidates(text: string): Generator<string | undefined> {
  for (const [secret] of matches(SHAPES, text)) yield secret;
  yield* encodedSecrets(text);
  if (!SEPARATOR.test(text)) return;
  for (const pattern of CONTEXTS) for (const [, secret] of matches(pattern, text)) yield secret;
  yield* assignedSecrets(text);
}

const isValue = (candidate: string | undefined): candidate is string =>
  candidate !== undefined && !NOT_A_VALUE.test(candidate);

/** The secrets in a text: passwords in URLs and connection strings, keys, tokens, and values after a secret's name. */
export const secretsInText = (text: string): string[] => [...candidates(text)].filter(isValue);

export function holdsSecret(text: string): boolean {
  // Most keys and values are one short word, and no secret has that shape.
  if (/^(.{0,3}|[\w./-]{0,13})$/.test(text)) return false;
  for (const candidate of candidates(text)) if (isValue(candidate)) return true;
  return false;
}
