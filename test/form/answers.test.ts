import { describe, expect, test } from 'vitest';
import {
  chooseBranch,
  chooseValue,
  followDiscriminator,
  moveRow,
  removeRow,
  typeText,
} from '../../src/form/model/changes';
import { invisibleCharacterWarning } from '../../src/form/model/warnings';
import { fillForm, object } from './support/fill-form';

const text = { type: 'string' };
const secret = { type: 'string', writeOnly: true };
const integer = { type: 'integer' };
const either = { type: ['integer', 'string'] };
const list = { type: 'array', items: text };

function typed(schema, input) {
  const form = fillForm({ schema: object({ a: schema }) });
  form.change('/.a', typeText(input));
  return form.field('/.a');
}

describe('typing', () => {
  test.each([
    [either, '007', '007'],
    [either, '-012', '-012'],
    [either, '0', 0],
    [either, '０８０', '080'],
    [either, '٨٠', 80],
    [either, 'ＡＢ', 'ＡＢ'],
    [text, '８０', '８０'],
    [{ type: ['number', 'string'] }, '00.5', '00.5'],
    [{ type: ['number', 'string'] }, '0.5', 0.5],
    [integer, '07', 7],
    [integer, '\u202a80\u200b80\u202c', 8080],
    [{ type: 'number' }, '１．５', 1.5],
    [text, '\ufeff\u200e db \u2060\u00ad', 'db'],
    [text, 'token\r\n', 'token'],
    [text, '\u200b', undefined],
    [text, '❤️', '❤️'],
    [text, 'a\nb\n', 'a\nb\n'],
    [secret, 'sk_1\r\n', 'sk_1'],
    [secret, ' sk_1 \n', ' sk_1 '],
    [secret, 'a\nb\n', 'a\nb\n'],
    [{ ...secret, 'x-ui': { widget: 'textarea' } }, 'a\n', 'a\n'],
  ])('%j reads %j as %j', (schema, input, value) => {
    expect(typed(schema, input)).toMatchObject({ value, problem: undefined });
  });

  test.each([
    ['0644', 'leadingZero'],
    ['-010', 'leadingZero'],
    ['08080', 'leadingZero'],
    ['０４００', 'leadingZero'],
    ['10²', 'notWhole'],
  ])('an integer field refuses %s', (input, code) => expect(typed(integer, input).problem).toEqual({ code }));

  test.each([
    [secret, 'pw ', 'outerSpace'],
    [secret, '\u00a0pw\n', 'outerSpace'],
    [secret, 'pw\u200b', 'invisible'],
    [secret, 'pw\n', undefined],
    [text, 'db\u200b.example.com', 'invisible'],
    [text, ' db ', undefined],
    [text, 'می\u200cخواهم 👩\u200d💻', undefined],
  ])('%j with %j points out %s', (schema, input, note) =>
    expect(invisibleCharacterWarning(typed(schema, input))).toBe(note),
  );
});

describe('secrets by name', () => {
  const isSecret = (schema, id, prefills?) => fillForm({ schema, prefills }).field(id).secret;

  test('a name makes a secret, unless the seller says otherwise', () => {
    const schema = object({
      wordpressPassword: text,
      user: text,
      token: { ...text, 'x-ui': { sensitive: false } },
      existingSecret: text,
      usePassword: { type: 'boolean' },
      apiKeys: list,
    });
    const secrets = fillForm({ schema })
      .field('')
      .children()
      .filter((field) => field.secret);
    expect(secrets.map((field) => field.name)).toEqual(['wordpressPassword', 'apiKeys']);
  });

  test('a definition is a secret only under the name that says so', () => {
    const $defs = {
      text,
      login: object({ password: { $ref: '#/$defs/text' }, user: { $ref: '#/$defs/text' } }),
    };
    const schema = object(
      {
        existingRef: { $ref: '#/$defs/login' },
        db: { $ref: '#/$defs/login' },
        secretKeyRef: object({ password: text }),
      },
      { $defs },
    );
    expect(
      ['/.db/.password', '/.db/.user', '/.secretKeyRef/.password'].map((id) => isSecret(schema, id)),
    ).toEqual([true, false, false]);
  });

  test('a condition that adds a check does not make one, and a branch that declares one does', () => {
    const refined = object(
      { token: { type: 'boolean' } },
      { if: true, then: object({ token: { title: 'Token' } }) },
    );
    expect(isSecret(refined, '/.token')).toBe(false);
    const branched = object(
      { kind: { enum: ['a', 'b'], default: 'a' } },
      { oneOf: [object({ kind: { const: 'a' }, password: text }), object({ kind: { const: 'b' } })] },
    );
    expect(isSecret(branched, '/.password')).toBe(true);
  });

  test('one that an earlier release stored is restored once, and not stored again', () => {
    const source = { schema: object({ password: text, user: text }) };
    const edits = { children: { '.password': { text: 'hunter2' }, '.user': { text: 'ada' } } };
    const form = fillForm(source, { version: 1, edits });
    expect(form.payload()).toEqual({ password: 'hunter2', user: 'ada' });
    expect(JSON.stringify(form.save())).not.toContain('hunter2');
    expect(form.reload().payload()).toEqual({ user: 'ada' });
    expect(form.reload().field('/.password').edit.retype).toBe(true);
  });

  test('rows that an earlier release stored against a draft with one are restored', () => {
    const users = (password) => object({ users: { type: 'array', items: object({ name: text, password }) } });
    const draftValues = { users: [{ name: 'a', password: 'hunter2' }] };
    const before = fillForm({ schema: users({ ...text, 'x-ui': { sensitive: false } }), draftValues });
    before.change('/.users/+1/.name', typeText('b'));
    expect(before.reload({ schema: users(text) }).payload().users).toEqual([
      ...draftValues.users,
      { name: 'b' },
    ]);
  });

  test('an imported key that no schema lists keeps its type, and is not stored if it is named like one', () => {
    const form = fillForm({ schema: object({ a: text }) });
    form.change('/.gpus', () => ({ value: 1, unlisted: true }));
    form.change('/.smtp', () => ({ value: { host: 'mx', password: 'hunter2' }, unlisted: true }));
    form.change('/.gpus', typeText('2'));
    expect(form.payload()).toEqual({ gpus: 2, smtp: { host: 'mx', password: 'hunter2' } });
    expect(JSON.stringify(form.save())).not.toContain('hunter2');
    expect(form.reload().payload()).toMatchObject({ gpus: 2, smtp: { host: 'mx' } });
    expect(form.reload().field('/.smtp').problem).toEqual({ code: 'missingSecrets', names: ['password'] });
  });
});

describe('looking at another branch', () => {
  const branches = [
    object({ kind: { const: 'a' }, url: text, password: text, tags: list }),
    object({ kind: { const: 'b' }, url: text }),
  ];

  function fillFirst(form) {
    form.change('/.db/.name', typeText('shared'));
    form.change('/.db/.url', typeText('first'));
    form.change('/.db/.password', typeText('hunter2'));
    form.change('/.db/.tags/+1', typeText('x'));
  }
  const bySelect = (form, index) => form.change('/.db', chooseBranch(form.field('/.db'), 0, index));
  function byField(form, index) {
    form.change('/.db', followDiscriminator(form.field('/.db'), form.field('/.db/.kind'), 'ab'[index]));
    form.change('/.db/.kind', chooseValue('ab'[index]));
  }

  test.each([
    ['a select', { name: text }, bySelect],
    ['a shared field', { name: text, kind: { enum: ['a', 'b'], default: 'a' } }, byField],
  ])('by %s keeps each branch’s answers, also over a reload', (_name, shared, pick) => {
    const form = fillForm({ schema: object({ db: object(shared, { oneOf: branches }) }) });
    fillFirst(form);
    pick(form, 1);
    expect(form.payload()).toEqual({ db: { kind: 'b', name: 'shared' } });
    form.change('/.db/.url', typeText('second'));
    expect(JSON.stringify(form.save())).not.toContain('hunter2');
    const reloaded = form.reload();
    const first = { kind: 'a', name: 'shared', url: 'first', tags: ['x'] };
    pick(form, 0);
    expect(form.payload()).toEqual({ db: { ...first, password: 'hunter2' } });
    pick(form, 1);
    expect(form.payload()).toEqual({ db: { kind: 'b', name: 'shared', url: 'second' } });
    pick(reloaded, 0);
    expect(reloaded.payload()).toEqual({ db: first });
  });

  test('keeps text that was typed instead of a list', () => {
    const form = fillForm({ schema: object({ db: { oneOf: [text, list] } }) });
    form.change('/.db', typeText('one'));
    bySelect(form, 1);
    form.change('/.db/+1', typeText('row'));
    bySelect(form, 0);
    form.change('/.db', typeText(`${form.payload().db}!`));
    bySelect(form, 1);
    expect(form.payload()).toEqual({ db: ['row'] });
    bySelect(form, 0);
    expect(form.payload()).toEqual({ db: 'one!' });
  });
});

test('readOnly holds all the way down, and defaults still apply', () => {
  const inner = object(
    { tags: list, labels: { additionalProperties: text }, size: { ...integer, default: 1 }, id: text },
    { required: ['id'] },
  );
  const fixed = { tags: ['a'], labels: { k: 'v' } };
  const form = fillForm({ schema: object({ fixed: { ...inner, readOnly: true } }), prefills: { fixed } });
  for (const id of ['/.tags/#0', '/.tags/+1', '/.labels/.k', '/.size'])
    form.change(`/.fixed${id}`, typeText('2'));
  form.change('/.fixed/.labels/+1', () => ({ key: 'new', text: 'x' }));
  form.change('/.fixed/.tags/#0', removeRow(form.field('/.fixed/.tags/#0')));
  expect(form.payload()).toEqual({ fixed: { ...fixed, size: 1 } });
  expect(form.field('/.fixed/.labels/.k').readOnly).toBe(true);
  expect(form.field('').needsAnswer).toBe(false);
});

test('a map’s only row is sent with a blank text, and asks for a blank number', () => {
  const form = fillForm({
    schema: object({ env: { additionalProperties: text }, ports: { additionalProperties: integer } }),
  });
  form.change('/.env/+1', () => ({ key: 'DEBUG\u200b' }));
  expect(form.payload()).toEqual({ env: { DEBUG: '' } });
  form.change('/.ports/+1', () => ({ key: 'http' }));
  expect(form.field('').needsAnswer).toBe(true);
});

test('moved rows are sent in their new order, and are not moved again once the draft has it', () => {
  const form = fillForm({ schema: object({ a: list }), prefills: { a: ['x', 'y'] } });
  form.change('/.a/+1', typeText('z'));
  for (const [segment, by] of [
    ['+1', -1],
    ['#0', 1],
    ['+1', -1],
  ] as const)
    form.change('/.a', moveRow(form.field('/.a'), segment, by));
  const moved = { a: ['z', 'x', 'y'] };
  expect(form.payload()).toEqual(moved);
  expect(form.field('/.a').source).toBe('customer');
  expect(form.reload().payload()).toEqual(moved);
  expect(form.reload({ draftValues: moved }).payload()).toEqual(moved);
});

test.each([
  [true, true],
  ['true', true],
  ['yes', true],
  ['false', true],
  [1, true],
  [null, true],
  [false, false],
])('a pre-fill with locked: %j is locked: %s', (lock, locked) => {
  const prefills = { size: { value: 2, locked: lock }, db: { value: { a: 'x' }, locked: lock } };
  const form = fillForm({ schema: object({ size: integer, db: object({ a: text }) }), prefills });
  expect([form.field('/.size').locked, form.field('/.db').locked]).toEqual([locked, locked]);
  expect(form.payload()).toEqual({ size: 2, db: { a: 'x' } });
});

describe('stored fields that an edit cannot combine', () => {
  const restore = (edit) =>
    fillForm(
      { schema: object({ a: list }), prefills: { a: ['x', 'y'] } },
      { version: 1, edits: { children: { '.a': { children: { '#0': edit } } } } },
    );

  test.each([
    [{ text: 'typed', value: 'imported' }, { text: 'typed' }, ['typed', 'y']],
    [{ text: 'typed', retype: true, unfitDefault: true }, { text: 'typed' }, ['typed', 'y']],
    [{ text: 'typed', removed: true }, { removed: true }, ['y']],
    [{ value: 'v', removed: false, cleared: false, retype: false }, { value: 'v' }, ['v', 'y']],
    [
      { yaml: { text: 'v' }, text: 'typed', value: 'v' },
      { yaml: { text: 'v', pending: true }, value: 'v' },
      ['v', 'y'],
    ],
  ])('%j is restored as %j', (stored, edit, rows) => {
    const form = restore(stored);
    expect(form.field('/.a').edit.children['#0']).toStrictEqual(edit);
    expect(form.payload()).toEqual({ a: rows });
  });
});
