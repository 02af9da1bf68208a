// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { control, eventually, invalidNames, mountForm, object, press, type } from './support/mount-form';

const text = { type: 'string' };
const fields = (count, prefix = 'f', schema = {}) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${prefix}${n}`, { ...text, ...schema }]));
const hinted = (hints = {}) => ({ ...text, 'x-ui': { placeholder: 'x', ...hints } });
const names = () => [...document.querySelectorAll('[name]')].map((each) => each.getAttribute('name'));
const headings = () => screen.getAllByRole('heading').map((each) => each.textContent);
const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });
const findText = (words) => eventually(() => screen.getByText(words));
const large = (properties, rest?) => object({ ...properties, ...fields(13) }, rest);
const CHART_VALUES = Object.fromEntries(Object.keys(fields(13)).map((key) => [key, 'x']));

async function openAll() {
  press(/^All settings/);
  await findText('Expand all');
}

describe('what a large form starts with', () => {
  test('nothing, if nothing needs an answer, and it says so', async () => {
    mountForm(large({ db: object(fields(3)) }));
    await findText('The app is ready to install as it is.');
    expect(names()).toEqual([]);
    expect(headings()).toEqual(['All settings (16)']);
  });

  test.each([
    ['an x-ui hint', { a: hinted() }, undefined, ['/a']],
    [
      'form: true',
      { db: object({ a: text, b: { ...text, form: true } }, { form: true }) },
      undefined,
      ['/db/b'],
    ],
    [
      'a hint on a section',
      { db: object(fields(2), { 'x-ui': { order: 1 } }) },
      undefined,
      ['/db/f0', '/db/f1'],
    ],
    ['a short list of pre-fills', { db: object(fields(2)) }, { db: { f1: 'x' }, f3: 'y' }, ['/db/f1', '/f3']],
    ['no advanced field', { a: hinted({ advanced: true }) }, { a: 'x' }, []],
    [
      'nothing in an advanced section',
      { db: object({ a: hinted() }, { 'x-ui': { advanced: true } }) },
      undefined,
      [],
    ],
    ['none of a chart’s values', {}, CHART_VALUES, []],
  ])('%s', (_name, properties, prefills, expected) => {
    mountForm(large(properties), { prefills });
    expect(names()).toEqual(expected);
  });

  test('a hint behind a reference in an unused section', () => {
    const $defs = { tls: object({ cert: hinted(), key: text }) };
    mountForm(large({ web: object({ tls: { $ref: '#/$defs/tls' } }) }, { $defs }));
    expect(names()).toEqual(['/web/tls/cert']);
  });

  test('an advanced field that needs an answer', async () => {
    mountForm(large({ a: hinted({ advanced: true }) }, { required: ['a'] }));
    screen.getByText('1 setting needs an answer.');
    type('/a', 'x');
    await findText('Nothing else needs an answer.');
  });

  test('a pre-fill that the schema rejects, with no error before Continue', async () => {
    const prefills = {
      ...CHART_VALUES,
      db: { a: '' },
    };
    mountForm(large({ db: object({ a: { ...text, minLength: 1 }, b: text }) }), { prefills });
    await findText('1 setting needs an answer.');
    expect([names(), invalidNames()]).toEqual([['/db/a'], []]);
    type('/db/a', 'x');
    await findText('Nothing else needs an answer.');
  });

  test('what the customer changed, before a reload or in the draft', async () => {
    const schema = large({ db: object(fields(2)) });
    const form = mountForm(schema);
    await openAll();
    type('/f5', 'mine');
    mountForm(schema, { saved: form.leave(), draftValues: { db: { f1: 'sent' } } });
    expect(names()).toEqual(['/db/f1', '/f5']);
  });

  test('a few changes stay in sight however long the page, and an imported chart’s do not', () => {
    const schema = object(fields(40));
    const answers = (count) => Object.fromEntries(Object.keys(fields(count)).map((key) => [key, 'mine']));
    const few = mountForm(schema, { draftValues: answers(20) });
    expect(names()).toHaveLength(20);
    few.leave();
    mountForm(schema, { draftValues: answers(40) });
    expect(names()).toHaveLength(9);
  });

  test('singled-out sections fold once the page would run long, and open to what was singled out', () => {
    const section = object({ ...fields(4, 'h', { form: true }), other: text });
    mountForm(object({ a: section, b: section, c: section, d: section }));
    expect(names()).toEqual(['/a/h0', '/a/h1', '/a/h2', '/a/h3']);
    expect(headings()).toEqual(['A', 'B', 'C', 'D', 'All settings (20)']);
    press('C');
    expect(names().slice(4)).toEqual(['/c/h0', '/c/h1', '/c/h2', '/c/h3']);
  });
});

test('a small form folds a long pre-filled map, and not a short one', () => {
  const map = { type: 'object', additionalProperties: text };
  mountForm(object({ env: map, labels: map }), { prefills: { env: CHART_VALUES, labels: { a: 'b' } } });
  expect(names()).toEqual(['/labels/a']);
  press('Env');
  expect(names()).toHaveLength(14);
});

describe('All settings', () => {
  test('shows each field once, and an edited one moves up only when it is closed', async () => {
    mountForm(large({ a: hinted() }));
    await openAll();
    const box = control('/f5');
    type('/f5', 'mine');
    fireEvent.blur(box);
    expect(names()).toEqual(['/a', ...Object.keys(fields(13)).map((key) => `/${key}`)]);
    expect(control('/f5')).toBe(box);
    press(/^All settings/);
    expect(names()).toEqual(['/a', '/f5']);
  });

  test('a folded section says what is set in it, and never a secret', async () => {
    const section = object({ host: text, password: text, enabled: { type: 'boolean' } });
    const values = { host: 'h', password: 'hush', enabled: true };
    const prefills = { db: values, cache: { ...values, enabled: false }, ...CHART_VALUES };
    mountForm(large({ db: section, cache: section, mail: section }), { prefills });
    await openAll();
    screen.getByRole('button', { name: 'DB', description: 'Enabled: Yes · Host: h · Password: ••••••••' });
    screen.getByRole('button', { name: 'Cache', description: 'Enabled: No' });
    screen.getByRole('button', { name: 'Mail', description: 'Nothing set' });
  });

  test('two sections never have the same heading', async () => {
    const part = object({ resources: object(fields(1)) }, { title: 'Component' });
    mountForm(large({ web: part, worker: part, resources: object(fields(1)), Web: object(fields(1)) }));
    await openAll();
    press('Expand all');
    expect(headings().slice(1)).toEqual([
      'Web',
      'Web › Resources',
      'Worker',
      'Worker › Resources',
      'Resources',
      'Web (2)',
    ]);
  });
});

describe('search', () => {
  test('is not corrected by a phone’s keyboard', () => {
    mountForm(large({}));
    expect(screen.getByRole('searchbox').getAttribute('autocorrect')).toBe('off');
  });

  test('finds a key inside a YAML box, and what is changed there stays in sight', async () => {
    mountForm(large({}), { prefills: { image: { pullPolicy: 'Always' }, ...CHART_VALUES } });
    search('image.pullPolicy');
    await eventually(() => expect(names()).toEqual(['/image']));
    type('/image', 'pullPolicy: Never');
    fireEvent.blur(control('/image'));
    await findText('Changed');
    search('');
    await eventually(() => expect(screen.queryByText(/matches\.$/)).toBeNull());
    expect(names()).toEqual(['/image']);
  });

  test('puts the exact match first', async () => {
    mountForm(large({ a: { ...text, description: 'Not the port' }, port: text }));
    search('port');
    await eventually(() => expect(names()).toEqual(['/port', '/a']));
  });
});
