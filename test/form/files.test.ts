import { describe, expect, test } from 'vitest';
import { toYaml } from '../../src/form/files/to-yaml';
import { valuesDocument } from '../../src/form/files/values-document';
import { maskedPayloadOf, payloadOf } from '../../src/form/model/payload-of';
import { secretsIn } from '../../src/form/secrets/mask';
import { createFormStore } from '../../src/form/store/create-form-store';
import { installInProcessWorker } from '../support/in-process-worker';

installInProcessWorker();

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    tag: text,
    country: text,
    pin: { ...text, 'x-ui': { sensitive: true } },
    plan: text,
    zone: { ...text, 'x-ui': { choices: ['fsn1'] } },
    replicas: { type: 'integer', maximum: 5 },
    tls: { type: 'boolean' },
    zones: { type: 'array', items: text, default: ['a', 'b'] },
    env: { type: 'object', additionalProperties: text },
    db: { type: 'object', properties: { host: text, port: { type: 'integer', default: 5432 } } },
    store: {
      oneOf: ['disk', 's3'].map((kind) => ({
        type: 'object',
        properties: { kind: { const: kind }, [`${kind}Name`]: text },
      })),
    },
  },
  if: { properties: { tls: { const: true } }, required: ['tls'] },
  then: { properties: { issuer: text } },
};
// The form is large, so its untouched defaults are not sent.
const UNTOUCHED = { plan: 'pro' };

async function importing(source, form: unknown = schema) {
  const store = createFormStore(
    { schema: form, prefills: { plan: { value: 'pro', locked: true } } },
    () => undefined,
  );
  const result: any = await store.importFrom(source);
  return { ...result, store, payload: payloadOf(store.form, store.answers.get().edits) };
}

describe('a file as people save it', () => {
  const yaml = '---\n# Größe\ntag: 1.10 # pinned\ncountry: no\ndb:\n  host: dé\n';
  const utf16 = Buffer.from(yaml, 'utf16le');
  test.each(
    Object.entries({
      plain: [yaml],
      'a byte-order mark': [`\ufeff${yaml}`],
      CRLF: [yaml.replaceAll('\n', '\r\n')],
      CR: [yaml.replaceAll('\n', '\r')],
      'UTF-16': [Buffer.from([0xff, 0xfe]), utf16],
      'UTF-16 without a mark': [utf16],
      'big-endian UTF-16': [Buffer.from([0xfe, 0xff]), Buffer.from(utf16).swap16()],
      'a trailing ---': [`${yaml}---\n`],
      'JSON indented with tabs': ['{\n\t"tag": 1.10,\n\t"country": "no",\n\t"db": {"host": "dé"}\n}'],
      'anchors and a merge': ['<<: &x {tag: 1.10, country: se}\ncountry: no\ndb: {host: dé}'],
      'a Markdown fence': [`\`\`\`yaml\n${yaml}\`\`\`\n`],
      'Windows-1252': [Buffer.from(yaml, 'latin1')],
      'UTF-8 with a comment in a code page': [Buffer.from([35, 32, 0xcf, 0xf0, 0xe8, 0xe2, 10]), yaml],
      'several documents': ['tag: 2.0\ndb: {host: dé}\n---\ntag: 1.10\ncountry: no'],
      'standard tags and an idle anchor': ['tag: !!str 1.10\ncountry: &c no\ndb: !!map {host: dé}'],
    }),
  )('%s', async (_name, parts) => {
    const { payload } = await importing(new Blob(parts));
    expect(payload).toEqual({ ...UNTOUCHED, tag: '1.10', country: 'no', db: { host: 'dé' } });
  });
});

test('the report says what became of each key', async () => {
  const { report, payload } = await importing(
    'tag: a\nplan: free\ncolour: red\nissuer: le\ndb: {host: h, pool: 2}',
  );
  expect(report.map(({ outcome, path }) => `${outcome} ${path.join('.')}`)).toEqual([
    'applied tag',
    'locked plan',
    'unlisted colour',
    'hidden issuer',
    'applied db.host',
    'unlisted db.pool',
  ]);
  expect(payload).toEqual({ ...UNTOUCHED, tag: 'a', colour: 'red', db: { host: 'h', pool: 2 } });
});

test('an unlisted key that is named like a secret is sent, and neither downloaded nor previewed', async () => {
  const { store, payload } = await importing('db: {host: h, adminPassword: hunter2}');
  const { edits } = store.answers.get();
  expect(payload.db.adminPassword).toBe('hunter2');
  expect(secretsIn(payload, store.answers.get().root)).toEqual(['hunter2']);
  expect(valuesDocument(store.form, edits, 'all').values).toEqual({ ...UNTOUCHED, db: { host: 'h' } });
  expect(JSON.stringify(maskedPayloadOf(store.form, edits))).not.toContain('hunter2');
});

test('a download quotes the text that Helm would read as something else', async () => {
  const texts = [
    'no',
    'Y',
    'off',
    '0644',
    '1_000',
    '1.10',
    '0x1F',
    '1e3',
    '.5',
    '~',
    '!a',
    '&a',
    '*a',
    '“a”',
    'a\u00a0',
  ];
  const config = { texts, flag: false };
  const { payload } = await importing(toYaml({ config }), { properties: { config: { type: 'object' } } });
  expect(payload.config).toEqual(config);
  expect(toYaml('no')).toBe('"no"');
});

test.each(['“Best” wiki', 'l’app', 'a !b &c'])('%s is ordinary text', async (tag) => {
  expect((await importing(`tag: ${tag}`)).payload.tag).toBe(tag);
});

test('an import replaces lists, adds map entries, picks branches and answers what it reveals', async () => {
  const { payload } = await importing(
    'issuer: le\ntls: yes\nzones: [007]\nenv: {DEBUG: True, 1.0: 0x1F}\nstore: {kind: s3, s3Name: b}',
  );
  expect(payload).toEqual({
    plan: 'pro',
    tls: true,
    issuer: 'le',
    zones: ['007'],
    env: { DEBUG: 'True', '1.0': '0x1F' },
    store: { kind: 's3', s3Name: 'b' },
  });
});

test('an import meets the same checks as typing', async () => {
  const { store } = await importing('replicas: 6\nzone: moon');
  expect(store.display.get().errors).toMatchObject([
    { id: '/.zone', problem: { code: 'notListed' } },
    { id: '/.replicas', problem: { code: 'maximum' } },
  ]);
});

test('a number or a boolean in quotes is read in a list too, unless text is allowed', async () => {
  const properties = {
    port: { type: 'integer' },
    tls: { type: 'boolean' },
    name: { type: ['integer', 'string'] },
  };
  const form = {
    type: 'object',
    properties: { ports: { type: 'array', items: { type: 'object', properties } } },
  };
  const { payload } = await importing(
    'ports: [{port: "80", tls: "true", name: "80", other: "1"}, {port: "080"}]',
    form,
  );
  expect(payload.ports).toEqual([{ port: 80, tls: true, name: '80', other: '1' }, { port: '080' }]);
});

test('a number in quotes is a number in a number field', async () => {
  expect((await importing('{"replicas": "3"}')).payload.replicas).toBe(3);
});

test.each([
  ['0644', 'integer', 420],
  ['-010', 'number', -8],
  ['0o644', 'integer', 420],
  ['0089', 'integer', 89],
  ['1_000', 'integer', 1000],
  ['0644', 'string', '0644'],
  ['0644', ['integer', 'string'], '0644'],
  ['12345e6', ['integer', 'string'], '12345e6'],
  ['1E3', ['number', 'string'], '1E3'],
  ['0x1F', ['integer', 'string'], '0x1F'],
  ['+49', ['integer', 'string'], '+49'],
  ['8080', ['integer', 'string'], 8080],
  ['1e3', 'integer', 1000],
  ['[0644, 1_000]', undefined, [420, 1000]],
])('%s in a field of type %j is %j', async (written, type, value) => {
  const { payload } = await importing(`mode: ${written}`, { properties: { mode: { type } } });
  expect(payload.mode).toEqual(value);
});

test('where the schema names no type, a number with another spelling stays text if it replaces text', async () => {
  const image = { type: 'object', default: { tag: 'latest', pulls: 1 } };
  const { payload } = await importing('image: {tag: 12345e6, pulls: 1e3}', { properties: { image } });
  expect(payload.image).toEqual({ tag: '12345e6', pulls: 1000 });
});

test('a KCL package takes no undeclared key, at any depth', async () => {
  const db = { type: 'object', properties: { host: text } };
  const { payload, report } = await importing('db: {host: h, hots: a}\nextra: 1', {
    title: 'Input',
    type: 'object',
    properties: { plan: text, db },
  });
  expect(payload).toEqual({ plan: 'pro', db: { host: 'h' } });
  expect(report.filter(({ outcome }) => outcome === 'forbidden').map(({ path }) => path)).toEqual([
    ['db', 'hots'],
    ['extra'],
  ]);
});

test('null removes a map’s entry, unless an entry can be null', async () => {
  const map = (type) => ({ additionalProperties: { type }, default: { a: '1', b: '2' } });
  const { payload, report } = await importing('labels: &x {a: null, c: null}\nenv: *x', {
    properties: { labels: map('string'), env: map(['string', 'null']) },
  });
  expect(payload).toEqual({ plan: 'pro', labels: { b: '2' }, env: { a: null, b: '2', c: null } });
  expect(report.map(({ outcome, path }) => `${outcome} ${path.join('.')}`)).toEqual([
    'cleared labels.a',
    'cleared env.a',
    'cleared env.c',
  ]);
});

test('a boolean in quotes is a boolean in a checkbox', async () => {
  expect((await importing('tls: "false"')).payload).toEqual({ ...UNTOUCHED, tls: false });
});

test.each([
  ['{\n  // note\n  "tag": "a"\n}', 2],
  ['// note\n{"tag": "a"}', 1],
  ['{"replicas": 1,\r\n/* note */ "tag": "a"}', 2],
  ['{"zones": [\n"a",\n// "b",\n"c"]}', 3],
])('a comment in JSON is refused with its line: %j', async (source, line) => {
  const { problem, payload } = await importing(source);
  expect(problem).toEqual({ kind: 'json-comment', line });
  expect(payload).toEqual(UNTOUCHED);
});

test.each(['{"zones": ["a // b", "/*"]} # or //c', "{\"zones\": ['a // b', '/*']}", 'zones: [a // b, /*]'])(
  'slashes in text are no comment: %j',
  async (source) => expect((await importing(source)).payload.zones).toEqual(['a // b', '/*']),
);

test('a number that would be rounded is not', async () => {
  const { payload, store } = await importing('tag: 12345678901234567890\nreplicas: 1.00000000000000000001');
  expect(payload.tag).toBe('12345678901234567890');
  expect(store.display.get().errors).toMatchObject([{ id: '/.replicas' }]);
});

test('a key called __proto__ stays a key', async () => {
  const { payload } = await importing('env: {__proto__: x}\n__proto__: {polluted: 1}');
  expect(JSON.stringify(payload.env)).toBe('{"__proto__":"x"}');
  expect({}).not.toHaveProperty('polluted');
});

const bomb = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`);

test.each([
  ['bad indentation', 'tag: a\ndb:\n  host: h\n port: 1', { kind: 'syntax', line: 4 }],
  ['broken JSON', '{\n"tag": "a"\n"country": "b"\n}', { kind: 'syntax', line: 3 }],
  ['tabs', 'db:\n\thost: h', { kind: 'tabs', line: 2 }],
  ['a repeated key', 'tag: a\ntag: b', { kind: 'duplicate-key', line: 2 }],
  ['an unknown alias', 'tag: a\ncountry: *x', { kind: 'unknown-alias', line: 2 }],
  ['a second document that is a list', 'tag: a\n---\n- b', { kind: 'not-a-mapping', line: 3 }],
  ...[
    '!Xk29',
    '!secret name',
    '!!Xk29',
    '!a!b',
    '!Xk{29',
    '! Xk29',
    '&Xk29',
    '&Xk 29',
    '#Xk29',
    '@Xk29',
    '%Xk',
    '`Xk',
    '>Xk29',
    '|Xk29',
    '!vault |\n  abc',
  ].map(
    (value) =>
      [`pin: ${value}`, `tag: a\npin: ${value}\ncountry: b`, { kind: 'needs-quotes', line: 2 }] as any,
  ),
  ['a tag in a list', 'zones:\n- a\n- !b\n- c', { kind: 'needs-quotes', line: 3 }],
  ['a tag on a map', 'tag: a\ndb: !override\n  host: h', { kind: 'needs-quotes', line: 2 }],
  ...[
    'tag: “a”',
    'tag: „a“',
    'tag: «a»',
    'tag: “a"',
    'tag: “a #1”',
    '“tag”: a',
    'zones: [“a, b”]',
    'tag: "a”',
  ].map((line) => [line, `country: b\n${line}`, { kind: 'curly-quotes', line: 2 }] as any),
  ['non-breaking indentation', 'db:\n\u00a0\u00a0host: h', { kind: 'odd-space', line: 2 }],
  ['an invisible character after a value', 'tag: a\u200b', { kind: 'odd-space', line: 1 }],
  ['a list', '- a', { kind: 'not-a-mapping' }],
  ['only comments', '# nothing\n', { kind: 'empty' }],
  [
    'a code page that is not Western',
    new Blob(['tag: a\ncountry: ', Buffer.from([0xd0, 0xee, 0xf1, 0xf1, 0xe8, 0xff])]),
    { kind: 'encoding', line: 2 },
  ],
  [
    'UTF-8 with a stray byte',
    new Blob(['tag: š\ncountry: a', Buffer.from([0xe9])]),
    { kind: 'encoding', line: 2 },
  ],
  ['exploding aliases', `tag: a\n${bomb.join('\n')}`, { kind: 'aliases' }],
  ['an alias inside itself', 'tag: a\nenv: &x {a: *x}', { kind: 'aliases', line: 2 }],
  ['65 levels', `tag: a\nx: ${'['.repeat(64)}${']'.repeat(64)}`, { kind: 'too-deep', line: 2 }],
  ['50,000 levels', `x: ${'['.repeat(50_000)}${']'.repeat(50_000)}`, { kind: 'too-deep' }],
  ['over 8 MB', new Blob([`tag: ${'a'.repeat(8 * 1024 * 1024)}`]), { kind: 'too-large' }],
])('%s is refused, and changes nothing', async (_name, source, problem) => {
  const result = await importing(source);
  expect(result.problem).toMatchObject(problem);
  expect(result.payload).toEqual(UNTOUCHED);
});
