// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { maskSecrets, ValueList } from '../../src/form/configure-flow';
import { typeText } from '../../src/form/model/changes';
import { fillForm } from './support/fill-form';
import { importFile, pressFileTool } from './support/import-file';
import {
  control,
  eventually,
  invalidNames,
  mountForm,
  object,
  paste,
  press,
  type,
} from './support/mount-form';

const SECRET = 'hunter2';
const URL = `postgres://app:${SECRET}@db/app`;
const PEM = `-----BEGIN PRIVATE KEY-----\n${SECRET}\n-----END PRIVATE KEY-----\n`;
const text = { type: 'string' };
const listOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const box = { type: 'object' };
const optOut = { 'x-ui': { sensitive: false } };

const pageText = () => document.body.textContent;
const isMasked = (each) => each.type === 'password' || each.classList.contains('input-masked');
const boxesWith = (secret) =>
  [...document.querySelectorAll<any>('input, textarea')].filter((each) => each.value.includes(secret));
const askedFor = () => screen.queryAllByRole('link').map((link) => link.textContent);

function yamlText() {
  pressFileTool('Edit as YAML');
  return screen.getByLabelText<HTMLTextAreaElement>(/as YAML/).value;
}

describe.each<[string, any, any, string, string?]>([
  ['a name in upper case', object({ AUTH_SECRET: text }), { AUTH_SECRET: SECRET }, 'A › Auth secret'],
  ['a number', object({ password: { type: 'integer' } }), { password: 47114711 }, 'A › Password', '47114711'],
  ['a header', mapOf(text), { Accept: 'json', Authorization: SECRET }, 'A › Authorization'],
  ['a URL', text, URL, 'A'],
  ['a private key', object({ key: text }), { key: PEM }, 'A › Key'],
  ['a URL in a map', mapOf(text), { DB: URL }, 'A › DB'],
  ['an argument', listOf(text), [`--db-password=${SECRET}`, '-v'], 'A › Item 1'],
  ['the argument after a flag', listOf(text), ['--password', SECRET], 'A › Item 2'],
  [
    'a key and its value',
    listOf(object({ key: text, value: text })),
    [{ key: 'DB_PASSWORD', value: SECRET }],
    'A › Item 1 › Value',
  ],
  [
    'a value under a name',
    mapOf(object({ value: text })),
    { DB_PASSWORD: { value: SECRET } },
    'A › DB_PASSWORD › Value',
  ],
  [
    'the key of a licence',
    object({ licence: object({ key: text }) }),
    { licence: { key: SECRET } },
    'A › Licence › Key',
  ],
  [
    'an undeclared key of a row',
    listOf(object({ user: text })),
    [{ user: 'ada', dsn: SECRET }],
    'A › Item 1 › DSN',
  ],
  ['a YAML box', box, { db: { url: URL, pool: 2 } }, 'A › db.url'],
  ['a list in a YAML box', box, { apiKeys: [SECRET] }, 'A › apiKeys.0'],
  ['a map of secrets in a YAML box', box, { stringData: { ada: SECRET } }, 'A › stringData.ada'],
  [
    'a variable in a YAML box',
    { type: 'array' },
    [{ key: 'DB_PASS', value: SECRET }],
    'A › 0.value (DB_PASS)',
  ],
  ['a flag in a YAML box', { type: 'array' }, ['--token', SECRET], 'A › 1 (--token)'],
  ['a YAML box in a row', listOf(object({ with: box })), [{ with: { url: URL } }], 'A › Item 1 › With › url'],
])('a secret in %s', (_name, a, value, label, secret = SECRET) => {
  const schema = object({ a });

  async function expectSentUnseen(form, onPayloadChange) {
    await eventually(() => expect(boxesWith(secret).map(isMasked)).toEqual([true]));
    expect(yamlText()).not.toContain(secret);
    expect(await form.send()).toEqual({ a: value });
    expect(pageText()).not.toContain(secret);
    expect(JSON.stringify(onPayloadChange.mock.calls)).toContain('••••');
    expect(JSON.stringify(onPayloadChange.mock.calls)).not.toContain(secret);
  }

  test('is sent when imported, reaches nothing else, and is asked for by name after a reload', async () => {
    const onPayloadChange = vi.fn();
    const form = mountForm(schema, { onPayloadChange });
    await importFile('', JSON.stringify({ a: value }));
    await expectSentUnseen(form, onPayloadChange);
    const saved = form.leave();
    expect(JSON.stringify(form.onSave.mock.calls)).not.toContain(secret);
    const reloaded = mountForm(schema, { saved });
    expect(askedFor()).toEqual([label]);
    mountForm(schema, { saved: reloaded.leave() });
    expect(askedFor()).toEqual([label]);
  });

  test.each(['prefills', 'draftValues'])('is masked when it comes from the %s', async (source) => {
    const onPayloadChange = vi.fn();
    const given = source === 'prefills' ? { value, locked: false } : value;
    await expectSentUnseen(mountForm(schema, { [source]: { a: given }, onPayloadChange }), onPayloadChange);
  });

  test('is masked in the order’s record and in the platform’s text', () => {
    render(<ValueList schema={schema} values={{ a: value }} />);
    expect(pageText()).toContain('••••');
    expect(pageText()).not.toContain(secret);
    expect(maskSecrets(`refused: ${JSON.stringify(value)}`, { schema }, [{ a: value }])).not.toContain(
      secret,
    );
  });

  test('is an ordinary value under `sensitive: false`, unless a property is named for it', async () => {
    const form = mountForm(object({ a: { ...a, ...optOut } }));
    await importFile('', JSON.stringify({ a: value }));
    const isDeclared = 'AUTH_SECRET' in Object(value) || 'password' in Object(value);
    expect(JSON.stringify(form.leave()).includes(secret)).toBe(!isDeclared);
  });
});

test('the platform’s text is masked where it quotes only the password of a URL', () => {
  const schema = object({ url: text });
  expect(maskSecrets(`bad password ${SECRET}`, { schema }, [{ url: URL }])).toBe('bad password ••••••••');
});

test('ordinary answers and the names of Kubernetes Secrets are saved', async () => {
  const values = {
    url: 'postgres://app@db:5432/app',
    existingSecret: 'db',
    extra: {
      imagePullSecrets: [{ name: 'registry' }],
      secrets: ['one'],
      env: [{ name: 'DB_PASSWORD', valueFrom: { secretKeyRef: { name: 'db', key: 'password' } } }],
      volumes: [{ secret: { secretName: 'tls', defaultMode: 420 } }],
      tolerations: [{ key: 'dedicated', value: 'gpu' }],
      auth: { username: 'ada', enabled: true },
    },
  };
  const schema = object({ url: text, existingSecret: text, extra: box });
  const form = mountForm(schema);
  await importFile('', JSON.stringify(values));
  expect(await mountForm(schema, { saved: form.leave() }).send()).toEqual(values);
});

test.each([
  ['one line', text, ` ${URL} `, URL],
  ['a text area', { ...text, 'x-ui': { widget: 'textarea' } }, `password=${SECRET}`, `password=${SECRET}`],
  ['a YAML box', box, `url: ${URL}`, { url: URL }],
])(
  '%s keeps its focus and text as it turns secret, and is masked once it is left',
  async (_name, a, typed, sent) => {
    const form = mountForm(object({ a }));
    const element = control('/a');
    await userEvent.type(element, typed, { delay: null });
    expect(document.activeElement).toBe(element);
    expect([element.value, isMasked(element)]).toEqual([typed, false]);
    act(() => element.blur());
    expect(isMasked(element)).toBe(true);
    press('Show');
    expect(isMasked(element)).toBe(false);
    expect(await form.send()).toEqual({ a: sent });
    expect(JSON.stringify(form.leave())).not.toContain(SECRET);
  },
);

describe('a secret stays one when what named it changes', () => {
  async function expectHidden(form, schema, sent, props = {}) {
    expect(yamlText()).not.toContain(SECRET);
    expect(await form.send()).toEqual(sent);
    expect(pageText()).not.toContain(SECRET);
    const saved = form.leave();
    expect(JSON.stringify(saved)).not.toContain(SECRET);
    mountForm(schema, { ...props, saved });
    expect(askedFor()).toHaveLength(1);
  }

  test.each(['imported', 'pre-filled'])('the key of a row that was %s', async (how) => {
    const [schema, values] = [object({ a: mapOf(text) }), { a: { DB_PASSWORD: SECRET } }];
    const props = how === 'imported' ? {} : { prefills: { a: { DB_PASSWORD: 'offered' } } };
    const form = mountForm(schema, props);
    if (how === 'imported') await importFile('', JSON.stringify(values));
    else type('/a/DB_PASSWORD', SECRET);
    fireEvent.change(screen.getByLabelText('Key'), { target: { value: 'DB' } });
    await expectHidden(form, schema, { a: { DB: SECRET } }, props);
  });

  test('the name beside a value', async () => {
    const schema = object({ a: listOf(object({ name: text, value: text })) });
    const form = mountForm(schema);
    press('Add item to A');
    type('/a/0/name', 'DB_PASSWORD');
    type('/a/0/value', SECRET);
    type('/a/0/name', 'DB');
    await expectHidden(form, schema, { a: [{ name: 'DB', value: SECRET }] });
  });

  test('a file that drops the flag does not put its argument back in the open', async () => {
    const form = mountForm(object({ a: listOf(text) }));
    await importFile('', JSON.stringify({ a: ['--password', SECRET] }));
    await importFile('', 'a: [null]');
    await eventually(() => expect(yamlText()).not.toContain('--password'));
    expect(yamlText()).not.toContain(SECRET);
    expect(JSON.stringify(form.leave())).not.toContain(SECRET);
  });

  test('the flag before an argument', async () => {
    const schema = object({ a: listOf(text) });
    const form = mountForm(schema);
    press('Add item to A');
    await paste(control('/a/0'), `--password\n${SECRET}`);
    press('Remove Item 1');
    await expectHidden(form, schema, { a: [SECRET] });
  });
});

test('a secret that is typed as a key is neither stored nor shown', async () => {
  const form = mountForm(object({ a: mapOf(text) }));
  press('Add entry to A');
  fireEvent.change(screen.getByLabelText('Key'), { target: { value: `DB_PASSWORD=${SECRET}` } });
  expect(yamlText()).not.toContain(SECRET);
  await form.send();
  expect(pageText()).not.toContain(SECRET);
  expect(JSON.stringify(form.leave())).not.toContain(SECRET);
});

test('a secret’s text is not stored after a condition has given the field children', () => {
  const login = { anyOf: [text, object({ user: text })], writeOnly: true };
  const form = fillForm({ schema: object({ login }) });
  form.change('/.login', typeText(SECRET));
  form.change('/.login/.user', typeText('ada'));
  expect(JSON.stringify(form.save())).not.toContain(SECRET);
  expect(form.reload().field('/.login').edit.retype).toBe(true);
});

test('text that does not parse is not stored from a box that is named for secrets', async () => {
  const form = mountForm(object({ stringData: box }));
  type('/stringData', `ada: ${SECRET}\n[`);
  await form.proceed();
  expect(JSON.stringify(form.leave())).not.toContain(SECRET);
});

test.each([
  ['a list', listOf(text)],
  ['a YAML box', { type: 'array' }],
])('secret arguments in %s survive an edit as YAML, and a second order asks for them', async (_name, a) => {
  const schema = object({ a });
  const args = ['-v', `--token=${SECRET}`, '--password', `${SECRET}!`];
  const form = mountForm(schema);
  await importFile('', JSON.stringify({ a: args }));
  const file = yamlText();
  fireEvent.change(screen.getByLabelText(/as YAML/), {
    target: { value: file.replace('a:\n', 'a:\n  - run\n') },
  });
  press('Apply');
  await eventually(() => expect(yamlText()).toContain('# omitted-secret: a.4'));
  expect(await form.send()).toEqual({ a: ['run', ...args] });
  form.leave();
  mountForm(schema);
  await importFile('', file);
  expect(yamlText()).toBe(file);
  expect(pageText()).toMatch(/Type these again:.*(Item 2.*Item 4|1.*3 \(--password\))/);
});

describe('after a reload', () => {
  const schema = object({ extra: box });
  const typed = `user: ada\npassword: ${SECRET}\nsmtp:\n  url: smtp://ada:${SECRET}@mail`;

  async function reloaded(props = {}, yaml = typed) {
    const form = mountForm(schema, props);
    type('/extra', yaml);
    await form.proceed();
    return mountForm(schema, { ...props, saved: form.leave() });
  }

  test('a YAML box keeps its keys, and Continue waits for each secret', async () => {
    const form = await reloaded();
    expect(control('/extra').value).toBe('user: ada\npassword: ""\nsmtp:\n  url: ""');
    expect(askedFor()).toEqual(['Extra › password', 'Extra › smtp.url']);
    type('/extra', 'user: ada\npassword: again\nsmtp:\n  url: ""');
    await form.proceed();
    expect(invalidNames()).toEqual(['/extra']);
    expect(screen.getByRole('alert').textContent).toContain('skip them: smtp.url');
    press('Skip Extra');
    await eventually(() => expect(invalidNames()).toEqual([]));
    expect(await form.send()).toEqual({ extra: { user: 'ada', password: 'again', smtp: {} } });
  });

  test('a file may give some of them, and the download names the others', async () => {
    await reloaded();
    await importFile('', 'extra: {password: again}');
    expect(askedFor()).toContain('Extra › smtp.url');
    expect(askedFor()).not.toContain('Extra › password');
    expect(yamlText()).toContain('# omitted-secret: extra.smtp.url');
    expect(yamlText()).not.toContain('""');
  });

  test('a secret of the offer’s that was left as it was is back, though it was not stored', async () => {
    const prefills = { extra: { value: { password: SECRET }, locked: false } };
    const form = await reloaded({ prefills }, `password: ${SECRET}\nuser: ada`);
    expect(askedFor()).toEqual([]);
    expect(await form.send()).toEqual({ extra: { password: SECRET, user: 'ada' } });
    expect(JSON.stringify(form.leave())).not.toContain(SECRET);
  });

  test('an argument must be typed again or skipped, and keeps its position', async () => {
    const args = object({ args: listOf(text) });
    const first = mountForm(args);
    await importFile('', JSON.stringify({ args: [`--token=${SECRET}`, '--password', SECRET, '-v'] }));
    const form = mountForm(args, { saved: first.leave() });
    await form.proceed();
    expect(invalidNames()).toEqual(['/args/0', '/args/2']);
    type('/args/2', 'again');
    press('Skip Item 1');
    expect(await form.send()).toEqual({ args: ['--password', 'again', '-v'] });
  });

  const ARGS = ['--password', SECRET, '-v'];
  const ENV = [
    { name: 'A', value: 'b' },
    { name: 'DB_PASSWORD', value: SECRET },
  ];

  test('Skip in a YAML box removes a secret’s flag, or its row', async () => {
    const form = await reloaded({}, JSON.stringify({ args: ARGS, env: ENV }));
    press('Skip Extra');
    expect(await form.send()).toEqual({ extra: { args: ['-v'], env: [ENV[0]] } });
  });

  test('so does Skip in a list', async () => {
    const lists = object({ args: listOf(text), env: listOf(object({ name: text, value: text })) });
    const first = mountForm(lists);
    await importFile('', JSON.stringify({ args: ARGS, env: ENV }));
    const form = mountForm(lists, { saved: first.leave() });
    press('Skip Item 2');
    press('Skip Value');
    expect(await form.send()).toEqual({ args: ['-v'], env: [ENV[0]] });
  });

  test.each(['""', ''])('a secret whose row has moved up is still demanded, as value: %s', async (blank) => {
    const form = await reloaded({}, JSON.stringify({ env: ENV }));
    type('/extra', `env:\n  - name: DB_PASSWORD\n    value: ${blank}`);
    await form.proceed();
    expect(invalidNames()).toEqual(['/extra']);
  });

  test('a YAML box that was in mid-edit comes back as it last parsed', async () => {
    const first = mountForm(schema);
    type('/extra', `host: a\npassword: ${SECRET}`);
    await first.proceed();
    press('Back');
    type('/extra', `host: a\npassword: ${SECRET}\nuser`);
    await first.proceed();
    const saved = first.leave();
    expect(JSON.stringify(saved)).not.toContain(SECRET);
    mountForm(schema, { saved });
    expect(control('/extra').value).toBe('host: a\npassword: ""');
    expect(askedFor()).toEqual(['Extra › password']);
  });

  test('text that the schema does not describe is asked for as text, not as YAML', async () => {
    const prefills = { config: 'debug: true' };
    const first = mountForm(schema, { prefills });
    type('/config', `password: ${SECRET}`);
    const form = mountForm(schema, { prefills, saved: first.leave() });
    type('/config', 'password: again');
    expect(await form.send()).toEqual({ config: 'password: again' });
  });

  test('an optional secret or a row can be skipped, and a required secret cannot', async () => {
    const secrets = object({ token: text, password: text, env: mapOf(text) }, { required: ['password'] });
    const first = mountForm(secrets);
    await importFile(
      '',
      JSON.stringify({ token: SECRET, password: SECRET, env: { API_KEY: SECRET, A: 'b' } }),
    );
    const saved = first.leave();
    cleanup();
    const form = mountForm(secrets, { saved });
    expect(screen.queryByRole('button', { name: 'Skip Password' })).toBeNull();
    press('Skip Token');
    press('Skip API_KEY');
    expect(askedFor()).toEqual(['Password']);
    type('/password', 'again');
    expect(await form.send()).toEqual({ password: 'again', env: { A: 'b' } });
  });
});
