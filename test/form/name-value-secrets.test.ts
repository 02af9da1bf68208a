import { describe, expect, test } from 'vitest';
import { importValues } from '../../src/form/files/import-values';
import { valuesDocument } from '../../src/form/files/values-document';
import { chooseBranch, typeText } from '../../src/form/model/changes';
import { reviewRows } from '../../src/form/model/review-rows';
import { canGenerate } from '../../src/form/secrets/generate';
import { fillForm, object } from './support/fill-form';

const SECRET = 'hunter2';
const text = { type: 'string' };
const envVar = object({ name: text, value: text });
const listOf = (items, rest = {}) => object({ env: { type: 'array', items, ...rest } });
const named = [{ name: 'DB_PASSWORD' }];

const type = (form, key, typed) => form.change(`/.env/#0/.${key}`, typeText(typed));
const importEnv = (form, env) => form.change('', (edits) => importValues(form.form, edits, { env }).edits);

/** The places that give the secret away. */
function leaks(form) {
  expect(JSON.stringify(form.payload())).toContain(SECRET);
  const places = {
    field: form.field('/.env/#0/.value').secret ? '' : SECRET,
    review: reviewRows(form.form, form.field('').edit).map(({ shown, before, fallback }) => [
      shown,
      before,
      fallback,
    ]),
    download: valuesDocument(form.form, form.field('').edit, 'all'),
    storage: form.save(),
  };
  return Object.keys(places).filter((place) => JSON.stringify(places[place]).includes(SECRET));
}

describe('the `value` beside a `name` such as DB_PASSWORD is a secret', () => {
  test.each([
    ['a pre-fill', { schema: listOf(envVar), prefills: { env: named } }],
    ['the draft', { schema: listOf(envVar), draftValues: { env: named } }],
    ['the list’s default', { schema: listOf(envVar, { default: named }) }],
    ['the form’s default', { schema: { ...listOf(envVar), default: { env: named } } }],
    [
      'its own default',
      { schema: listOf(object({ name: { ...text, default: 'API_TOKEN' }, value: text }), { default: [{}] }) },
    ],
    [
      'a constant',
      {
        schema: listOf(object({ name: { const: 'API_TOKEN' }, value: text }, { required: ['name'] })),
        prefills: { env: [{}] },
      },
    ],
  ])('when the name comes from %s', (_name, source) => {
    const form = fillForm(source);
    type(form, 'value', SECRET);
    expect(leaks(form)).toEqual([]);
    expect(form.reload().field('/.env/#0/.value').edit.retype).toBe(true);
  });

  test.each([
    ['declares both', envVar],
    ['declares only the name', object({ name: text })],
    ['is a map', { type: 'object', additionalProperties: text }],
  ])('when it is imported into a row that %s', (_name, items) => {
    const form = fillForm({ schema: listOf(items) });
    importEnv(form, [{ name: 'DB_PASSWORD', value: SECRET }]);
    expect(leaks(form)).toEqual([]);
  });

  test('when the name is typed after the value', () => {
    const form = fillForm({ schema: listOf(envVar), prefills: { env: [{}] } });
    type(form, 'value', SECRET);
    type(form, 'name', ' DB_PASSWORD ');
    expect(leaks(form)).toEqual([]);
    expect(form.reload().payload()).toEqual({ env: named });
  });

  test('when the name is typed after the value was imported', () => {
    const form = fillForm({ schema: listOf(envVar) });
    const other = { name: 'MODE', value: 'fast' };
    importEnv(form, [{ name: 'DB', value: SECRET }, other]);
    type(form, 'name', 'DB_PASSWORD');
    expect(leaks(form)).toEqual([]);
    expect(form.reload().payload()).toEqual({ env: [...named, other] });
    expect(form.reload().field('/.env/#0/.value').edit.retype).toBe(true);
  });

  test('when it answers a branch that the customer left', () => {
    const oneOf = ['value', 'valueFrom'].map((key) => object({ [key]: text }, { required: [key] }));
    const form = fillForm({ schema: listOf(object({ name: text }, { oneOf })), prefills: { env: [{}] } });
    type(form, 'name', 'DB_PASSWORD');
    type(form, 'value', SECRET);
    form.change('/.env/#0', chooseBranch(form.field('/.env/#0'), 0, 1));
    expect(JSON.stringify(form.field('').edit)).toContain(SECRET);
    expect(JSON.stringify(form.save())).not.toContain(SECRET);
  });
});

const optOut = { 'x-ui': { sensitive: false } };

test.each([
  ['another name', listOf(envVar), 'LOG_LEVEL'],
  ['another name, in a list that replaces the default', listOf(envVar, { default: named }), 'LOG_LEVEL'],
  ['`sensitive: false`', listOf(object({ name: text, value: { ...text, ...optOut } })), 'DB_PASSWORD'],
  ['`sensitive: false` on its row', listOf({ ...envVar, ...optOut }), 'DB_PASSWORD'],
  ['options to choose from', listOf(object({ name: text, value: { enum: [SECRET, 'b'] } })), 'DB_PASSWORD'],
])('a `value` with %s is shown and saved', (_name, schema, name) => {
  const form = fillForm({ schema, prefills: { env: [{ name }] } });
  form.change('/.env/#0/.value', () => ({ value: SECRET }));
  expect(leaks(form)).toEqual(['field', 'review', 'download', 'storage']);
});

test('an imported map row that is then named like a secret is not saved', () => {
  const form = fillForm({ schema: listOf({ type: 'object', additionalProperties: text }) });
  importEnv(form, [{ DB: SECRET }]);
  form.change('/.env/#0/.DB', () => ({ key: 'DB_PASSWORD' }));
  expect(form.payload()).toEqual({ env: [{ DB_PASSWORD: SECRET }] });
  expect(JSON.stringify(form.save())).not.toContain(SECRET);
  expect(form.reload().field('/.env/#0/.DB').edit).toMatchObject({ key: 'DB_PASSWORD', retype: true });
});

test('Generate is not offered for a `value`, which may be a key that somebody else issues', () => {
  const form = fillForm({ schema: listOf(envVar), prefills: { env: [{ name: 'STRIPE_API_KEY' }] } });
  expect(form.field('/.env/#0/.value').secret).toBe(true);
  expect(canGenerate(form.field('/.env/#0/.value'), false)).toBe(false);
});
