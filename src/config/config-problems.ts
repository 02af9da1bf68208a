import { distance } from 'fastest-levenshtein';
import { printParseErrorCode, visit } from 'jsonc-parser';
import * as v from 'valibot';
import { isObject } from '../lib/json';
import { isSafeInCsp, type ServerConfig, ServerConfigSchema } from './server-config';

const NO_SIGN_IN =
  'oidc is missing, so customers cannot sign in. Add "oidc": { "issuer": "https://id.example.com", ' +
  '"clientId": "wizard" }, or "deviceFlow", or list in "embedOrigins" the sites that embed the wizard and supply the token.';
const NO_SECRET = 'Remove it: the config is public, and the wizard signs in as a public client with PKCE.';
// Google Fonts serves its stylesheets at /css and /css2.
const STYLESHEET_PATH = /[./]css2?$/;

/** Everything that is wrong with a config: a sentence each, which names the key and the fix. */
export function configProblems(input: unknown): string[] {
  const problems = problemsAt('', ServerConfigSchema, input);
  return problems.length > 0 ? problems : conflicts(v.parse(ServerConfigSchema, input));
}

function problemsAt(path: string, schema: v.GenericSchema, input: unknown): string[] {
  if (input === undefined && schema.type === 'optional') return [];
  const entries = objectEntries(schema);
  if (!entries) {
    return (v.safeParse(schema, input).issues ?? []).map(({ message, path: items }) =>
      input === undefined
        ? `${path} is missing. It ${message}.`
        : `${path}${items ? `[${String(items[0].key)}]` : ''} ${message}.`,
    );
  }
  const keys = Object.keys(entries);
  if (!isObject(input)) {
    return [`${path || 'The config'} must be an object in { }, with keys from: ${keys.join(', ')}.`];
  }
  const given = new Map(Object.entries(input));
  const prefix = path && `${path}.`;
  return [
    ...[...given.keys()]
      .filter((key) => !keys.includes(key))
      .map((key) => unknownKeyProblem(prefix, key, keys)),
    ...Object.entries(entries).flatMap(([key, entry]) => problemsAt(prefix + key, entry, given.get(key))),
  ];
}

function objectEntries(schema: v.GenericSchema): Record<string, v.GenericSchema> | undefined {
  if ('wrapped' in schema) return objectEntries(schema.wrapped as v.GenericSchema);
  return 'entries' in schema ? (schema.entries as Record<string, v.GenericSchema>) : undefined;
}

function allPaths(schema: v.GenericSchema): string[] {
  return Object.entries(objectEntries(schema) ?? {}).flatMap(([key, entry]) => [
    key,
    ...allPaths(entry).map((path) => `${key}.${path}`),
  ]);
}

function unknownKeyProblem(prefix: string, key: string, siblings: string[]): string {
  const problem = `${prefix}${key} is not a known key.`;
  if (/secret/i.test(key)) return `${problem} ${NO_SECRET}`;
  const normalisedKey = (path: string): string => path.replace(/.*\.|[^a-z]/gi, '').toLowerCase();
  const editDistance = (path: string): number => distance(normalisedKey(path), normalisedKey(key));
  // Siblings first, because `oidc` and `deviceFlow` have keys of the same name.
  const paths = [...siblings.map((sibling) => prefix + sibling), ...allPaths(ServerConfigSchema)];
  const [nearest] = paths.sort((one, other) => editDistance(one) - editDistance(other));
  const isLikelyTypo =
    nearest && editDistance(nearest) <= Math.max(2, nearest.replace(/.*\./, '').length / 2.5);
  return isLikelyTypo
    ? `${problem} Did you mean ${nearest}?`
    : `${problem} Remove it, or use one of: ${siblings.join(', ')}.`;
}

function conflicts({ apiBaseUrl, oidc, deviceFlow, embedOrigins, brand }: ServerConfig): string[] {
  const addresses = Object.entries({
    apiBaseUrl,
    'oidc.issuer': oidc?.issuer ?? '',
    'deviceFlow.baseUrl': deviceFlow?.baseUrl ?? '',
  });
  const { fontUrl = '' } = brand;
  return [
    ...(oidc || deviceFlow || embedOrigins.length > 0 ? [] : [NO_SIGN_IN]),
    ...(oidc && deviceFlow ? ['oidc and deviceFlow are both set. Keep one: oidc, if it works.'] : []),
    ...addresses
      .filter(([, address]) => /[?#\s]|\/\/[^/]*@/.test(address))
      .map(([key]) => `${key} must have no user name, password, space, "?" or "#". Remove that part.`),
    ...[...addresses, ['brand.fontUrl', fontUrl] as const]
      .filter(([, address]) => address && !isSafeInCsp(new URL(address).origin))
      .map(
        ([key]) => `${key} has a host name with characters that do not belong in one. Check its spelling.`,
      ),
    ...(oidc?.issuer.includes('/.well-known/')
      ? ['oidc.issuer must be the issuer itself. Remove "/.well-known/" and what follows it.']
      : []),
    ...(fontUrl && STYLESHEET_PATH.test(new URL(fontUrl).pathname)
      ? ['brand.fontUrl must be a font file, not a stylesheet. Use the .woff2 address that is inside it.']
      : []),
  ];
}

const FIXES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidCommentToken: 'JSON has no comments. Remove it.',
  CommaExpected: 'a comma is missing before this.',
  ColonExpected: 'a colon is missing after the key.',
  PropertyNameExpected: 'a key in double quotes is expected. Is there a comma too many before it?',
  ValueExpected: 'a value is expected. Is there a comma too many before it?',
  CloseBraceExpected: 'a closing } is missing.',
  CloseBracketExpected: 'a closing ] is missing.',
  EndOfFileExpected: 'there is more after the closing }. Remove it.',
  UnexpectedEndOfString: 'a closing double quote is missing.',
  InvalidEscapeCharacter: 'a backslash must be written twice.',
  InvalidSymbol:
    'this is not JSON. Keys and text take straight double quotes, and spaces must be plain ones.',
};

/** The first encoding error, syntax error or duplicate key in the text, with its line. */
export function jsonProblem(text: string): string | undefined {
  if (text.trim() === '') return 'the file is empty. It needs at least "apiBaseUrl" and "oidc".';
  const undecodableLine = text.split('\n').findIndex((line) => line.includes('\uFFFD'));
  if (undecodableLine >= 0) return `line ${undecodableLine + 1}: this is not UTF-8. Save the file as UTF-8.`;
  // Guards the recursive parser against a stack overflow. No real config has this many brackets.
  if (text.split(/[[{]/).length > 500) return 'this is nested too deeply to be a config. Check the path.';

  const problems: string[] = [];
  const report = (line: number, column: number, fix: string): void => {
    problems.push(`line ${line + 1}, column ${column + 1}: ${fix}`);
  };
  const seen = new Set<string>();
  visit(
    text,
    {
      onError(code, _offset, _length, line, column) {
        report(line, column, FIXES[printParseErrorCode(code)] ?? 'this is not valid JSON.');
      },
      onObjectProperty(key, _offset, _length, line, column, parents) {
        const path = [...parents(), key].join('.');
        if (seen.has(path)) report(line, column, `${path} is given twice. Keep one.`);
        seen.add(path);
      },
    },
    { disallowComments: true },
  );
  return problems[0];
}
