import { describe, expect, test } from 'vitest';
import { secretsToRetype } from '../../src/form/files/ask-for-secrets';
import { documentText, valuesDocument } from '../../src/form/files/values-document';
import { typeText } from '../../src/form/model/changes';
import { fieldsNeedingAnswer } from '../../src/form/model/find-field';
import { payloadOf } from '../../src/form/model/payload-of';
import { createFormStore } from '../../src/form/store/create-form-store';
import { installInProcessWorker } from '../support/in-process-worker';
import { object } from './support/fill-form';

installInProcessWorker();

const text = { type: 'string' };
const REDACTED = { value: null, locked: false, redacted: true };
const schema = object({
  name: text,
  password: text,
  db: object({ host: text, password: { type: ['string', 'null'] } }),
  smtp: object({ host: text, port: { type: 'integer' }, password: text }),
  vars: { type: 'object', additionalProperties: text },
  env: { type: 'array', items: object({ name: text, value: text, valueFrom: text }) },
  apiKeys: { type: 'array', items: text },
  extra: { type: 'object' },
});

function open(source = {}) {
  const store = createFormStore({ schema, ...source }, () => undefined);
  const edits = () => store.answers.get().edits;
  return {
    store,
    payload: () => payloadOf(store.form, edits()),
    download: (scope) => documentText(valuesDocument(store.form, edits(), scope), 'Note'),
    asked: () => secretsToRetype(store.answers.get().root).map((path) => path.join('.')),
    async import(file) {
      const { report }: any = await store.importFrom(typeof file === 'string' ? file : JSON.stringify(file));
      return report.map(({ outcome, path }) => `${outcome} ${path.join('.')}`);
    },
  };
}

const SECRETS = {
  password: 'one',
  db: { password: 'two' },
  vars: { DB_PASSWORD: 'three' },
  env: [{ name: 'API_TOKEN', value: 'four' }],
  apiKeys: ['five'],
  extra: { auth: { token: 'six' } },
  rootPassword: 'seven',
};

describe.each(['""', 'null', '~', '', '" "'])('the blank %j', (blank) => {
  const atEachSecret = `password: ${blank}\ndb:\n  password: ${blank}\nvars:\n  DB_PASSWORD: ${blank}
env:\n- name: API_TOKEN\n  value: ${blank}\napiKeys: ${blank}\nextra:\n  auth:\n    token: ${blank}\nrootPassword: ${blank}`;
  const aboveEachSecret = ['db', 'vars', 'env', 'extra'].map((key) => `${key}: ${blank}`).join('\n');

  test.each([atEachSecret, aboveEachSecret])(
    'erases no secret that was entered, drafted or pre-filled',
    async (file) => {
      const entered = open();
      await entered.import(SECRETS);
      for (const form of [entered, open({ draftValues: SECRETS }), open({ prefills: SECRETS })]) {
        await form.import(file);
        expect(form.payload()).toEqual(SECRETS);
      }
    },
  );

  test('leaves a redacted pre-fill in place', async () => {
    const form = open({ prefills: { password: REDACTED, smtp: REDACTED, db: REDACTED } });
    const report = await form.import(`password: ${blank}\nsmtp: ${blank}\ndb:\n  password: ${blank}`);
    expect(report).toEqual(['secretKept password', 'secretKept smtp', 'redacted db']);
    expect(form.store.answers.get().edits).toBeUndefined();
  });
});

test('null on a section removes what is beside its secret', async () => {
  const form = open();
  await form.import({ db: { host: 'h', password: 'two' } });
  expect(await form.import('db: null')).toEqual(['cleared db.host', 'secretKept db.password']);
  expect(form.payload()).toEqual({ db: { password: 'two' } });
});

test('a blank spares the secret of a question that is hidden', async () => {
  const form = open({
    schema: object(
      { tls: { type: 'boolean' } },
      {
        if: { properties: { tls: { const: true } }, required: ['tls'] },
        then: { properties: { password: text } },
      },
    ),
  });
  for (const file of ['tls: true\npassword: one', 'tls: false', 'password: ""', 'tls: true\npassword: ""'])
    await form.import(file);
  expect(form.payload()).toEqual({ tls: true, password: 'one' });
});

describe('a secret in a list', () => {
  const [a, b] = [
    { name: 'A_TOKEN', value: 'a' },
    { name: 'B_TOKEN', value: 'b' },
  ];
  test.each([
    [
      'moves with its row',
      [{ name: 'B_TOKEN' }, { name: 'C', value: 'c' }, { name: 'A_TOKEN', value: '' }],
      [b, { name: 'C', value: 'c' }, a],
    ],
    ['goes with its row', [{ name: 'B_TOKEN' }], [b]],
    ['does not pass to a new row', [{ name: 'C_TOKEN' }], [{ name: 'C_TOKEN' }]],
    ['does not become plain text', [{ name: 'PLAIN' }, { name: 'B_TOKEN' }], [{ name: 'PLAIN' }, b]],
    [
      'gives way to a reference',
      [{ name: 'A_TOKEN', valueFrom: 'x' }],
      [{ name: 'A_TOKEN', valueFrom: 'x' }],
    ],
  ])('%s', async (_name, env, expected) => {
    const form = open();
    await form.import({ env: [a, b] });
    await form.import({ env });
    expect(form.payload()).toEqual({ env: expected });
  });
});

describe('a download', () => {
  test.each(['changes', 'all'])('of %s names each secret, and its import asks for them', async (scope) => {
    const first = open();
    await first.import({ ...SECRETS, name: 'wiki' });
    const file = first.download(scope);
    expect(file).toBe(`# Note
# omitted-secret: password
# omitted-secret: db.password
# omitted-secret: vars.DB_PASSWORD
# omitted-secret: env.0.value
# omitted-secret: apiKeys
# omitted-secret: extra.auth.token
# omitted-secret: rootPassword
name: wiki
env:
  - name: API_TOKEN
`);
    const second = open();
    await second.import(file.replaceAll('\n', '\r\n'));
    expect(fieldsNeedingAnswer(second.store.answers.get().root).map(({ pointer }) => pointer)).toEqual([
      '/password',
      '/db/password',
      '/vars/DB_PASSWORD',
      '/env/0/value',
      '/apiKeys',
      '/extra',
      '/rootPassword',
    ]);
    // Only the YAML box shows a blank, which must be filled in or skipped.
    const { extra, ...others } = second.payload();
    expect(extra).toEqual({ auth: { token: '' } });
    expect(JSON.stringify(others)).not.toContain('""');
    // The order that has the secrets is asked for nothing.
    expect(await first.import(file)).toEqual([]);
    expect(first.payload()).toEqual({ ...SECRETS, name: 'wiki' });
  });

  test('does not let a default or a pre-fill stand in for a missing secret', async () => {
    const source = {
      schema: object(
        { password: { ...text, default: 'Change_Me' }, token: text },
        { required: ['password'] },
      ),
      prefills: { token: '' },
    };
    const first = open(source);
    await first.import({ password: 'one', token: 'two' });
    const second = open(source);
    await second.import(first.download('all'));
    expect(second.payload()).toEqual({});
    expect(await second.store.validate()).toBeUndefined();
    // A download made before they are entered still names them.
    expect(second.download('changes')).toBe('# Note\n# omitted-secret: password\n# omitted-secret: token\n');
  });

  test('does not ask for the offer’s own secret, and repeats its removal', async () => {
    const source = { prefills: { password: 'theirs', db: { host: 'h', password: 'also' } } };
    const first = open(source);
    first.store.change('/.db/.password', typeText(''));
    const file = first.download('all');
    expect(file).toContain('# replaces-secret: db.password\n# secret-from-offer: password\n');
    const second = open(source);
    await second.import(file);
    expect(second.asked()).toEqual([]);
    expect(second.payload()).toEqual(first.payload());
  });

  test('does not take a default in an unused section’s list for an entered secret', async () => {
    const users = {
      type: 'array',
      items: object({ name: text, password: text }),
      default: [{ name: 'a', password: 'Change_Me' }],
    };
    const order = open({ schema: object({ auth: object({ users }) }) });
    await order.import('# omitted-secret: auth.users.0.password\nauth: {users: [{name: a}]}');
    expect(order.asked()).toEqual(['auth.users.0.password']);
    expect(order.payload()).toEqual({ auth: { users: [{ name: 'a' }] } });
  });

  test('quotes a key that could be misread in a comment', async () => {
    const first = open();
    await first.import({ vars: { 'a.b\nc: d token': 'one' } });
    const second = open();
    expect(await second.import(first.download('changes'))).toEqual(['asked vars.a.b\nc: d token']);
  });
});

describe('the comments that name secrets', () => {
  const file = '# omitted-secret: password\n# omitted-secret: vars."a.b/token"\nname: wiki\n';
  test.each(
    Object.entries({
      CRLF: file.replaceAll('\n', '\r\n'),
      CR: file.replaceAll('\n', '\r'),
      'a byte-order mark': `\ufeff${file}`,
      'every line indented': `---\n${file.replace(/^/gm, '    ')}`,
      'a fence': `\`\`\`yaml\n${file}\`\`\``,
      'no space after #': file.replaceAll('# ', '#'),
      'no-break spaces': file.replaceAll('secret: ', 'secret:\u00a0'),
      'trailing spaces': file.replaceAll('\n', ' \t\n'),
      'curly quotes': file.replace(/"(.*)"/, '“$1”'),
    }),
  )('are read with %s', async (_, saved) => {
    const order = open();
    await order.import(saved);
    expect(order.asked()).toEqual(['password', 'vars.a.b/token']);
  });

  test('are not looked for in multi-line text', async () => {
    const order = open();
    await order.import('name: |\n  # omitted-secret: password\n');
    expect(order.asked()).toEqual([]);
  });
});

test('a comment cannot empty what is locked, and a chart’s own comments mean nothing', async () => {
  const form = open({ prefills: { name: 'wiki', password: { value: 'theirs', locked: true } } });
  await form.import('# secret: name\n# omitted-secret: password\n# omitted-secret: "\\x"\ndb: {host: h}');
  expect(form.payload()).toEqual({ name: 'wiki', password: 'theirs', db: { host: 'h' } });
  expect(form.asked()).toEqual([]);
});

test('a default that was erased in a list’s row does not return in a second order', async () => {
  const port = object({ port: { type: 'integer' }, protocol: { ...text, default: 'TCP' } });
  const source = { schema: object({ ports: { type: 'array', items: port } }) };
  const first = open(source);
  await first.import('ports: [{port: 1}, {port: 2}]');
  first.store.change('/.ports/#1/.protocol', typeText(''));
  const second = open(source);
  await second.import(first.download('changes'));
  expect(second.payload()).toEqual({ ports: [{ port: 1, protocol: 'TCP' }, { port: 2 }] });
});

test('an object that the seller provides unseen is replaced only on request, which a download repeats', async () => {
  const source = { prefills: { smtp: REDACTED } };
  const first = open(source);
  const result: any = await first.store.importFrom('name: a\nsmtp: {port: 2525}');
  expect(first.payload()).toEqual({ name: 'a' });
  await result.replaceRedacted();
  expect(first.payload()).toEqual({ name: 'a', smtp: { port: 2525 } });

  const second = open(source);
  expect(await second.import(first.download('changes'))).toContain('redactedReplaced smtp');
  expect(second.payload()).toEqual(first.payload());
});
