// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { control, mountForm, object, paste, press, tab, type } from './support/mount-form';

const text = { type: 'string' };
const env = { type: 'object', additionalProperties: text };
const list = { type: 'array', items: text };

describe('pasting into a key', () => {
  test.each([
    ['A=1', { A: '1' }],
    ['A=1\r\n\r\n# it\'s="no\r\nexport B = x=y\r\nC=\r\n', { A: '1', B: 'x=y', C: '' }],
    ['A="two\nlines"\nB=\'#1\' # note\nC="say \\"hi\\""', { A: 'two\nlines', B: '#1', C: 'say "hi"' }],
    ['url: http://a.example/?b=c\n"a/b": "007"', { url: 'http://a.example/?b=c', 'a/b': '007' }],
    ['A\nB', { A: '', B: '' }],
    ["A: 1 # note\nB: 'it''s' # note\nC: \"a\\tb\"", { A: '1', B: "it's", C: 'a\tb' }],
    ['A: #ff0000\nB: Issue #12\nC: pa#ss', { A: '#ff0000', B: 'Issue #12', C: 'pa#ss' }],
    ['A=1 # note\nB=pa#ss\nC=#ff0000', { A: '1 # note', B: 'pa#ss', C: '#ff0000' }],
  ])('%j becomes rows', async (lines, sent) => {
    const form = mountForm(object({ env }));
    press('Add entry to Env');
    await paste(document.activeElement, lines);
    expect(await form.send()).toEqual({ env: sent });
  });

  test('a plain key stays a key, and a row that is there is kept', async () => {
    const form = mountForm(object({ env: { ...env, default: { TZ: 'UTC' } } }));
    await paste(screen.getByLabelText('Key'), 'A=1\nB=2');
    press('Add entry to Env');
    await paste(document.activeElement, 'example.com/a:b');
    type('/env/example.com~1a:b', 'c');
    expect(await form.send()).toEqual({ env: { TZ: 'UTC', A: '1', B: '2', 'example.com/a:b': 'c' } });
  });

  test('a value in quotes stays text in a YAML box', async () => {
    const form = mountForm(object({ env: { ...env, additionalProperties: { $ref: 'other.json' } } }));
    press('Add entry to Env');
    await paste(document.activeElement, 'A: "007"\nB="#x"\nC: 7');
    expect(await form.send()).toEqual({ env: { A: '007', B: '#x', C: 7 } });
  });

  test('values get the map’s type', async () => {
    const form = mountForm(object({ ports: { ...env, additionalProperties: { type: 'integer' } } }));
    press('Add entry to Ports');
    await paste(document.activeElement, 'http=80\nhttps=443');
    expect(await form.send()).toEqual({ ports: { http: 80, https: 443 } });
  });
});

describe('pasting into a list', () => {
  test('lines become rows at that place', async () => {
    const form = mountForm(object({ hosts: { ...list, default: ['a', 'b', 'z'] } }));
    type('/hosts/1', '');
    await paste(control('/hosts/1'), '- c\n- d\n\n- e\n');
    expect(await form.send()).toEqual({ hosts: ['a', 'c', 'd', 'e', 'z'] });
  });

  test.each([
    ['- "a.com"\n- \'b.com\'', ['a.com', 'b.com']],
    ['# note\n- a # first\n  #- b\n- "c # d" # last', ['a', 'c # d']],
    ['- #ff0000\n- Issue #12\n- "a" or "b"', ['#ff0000', 'Issue #12', '"a" or "b"']],
    ['# note\n#ff0000\n#00ff00', ['#ff0000', '#00ff00']],
    ['"a"\nb # c', ['"a"', 'b # c']],
    ['# a\n# b', ['# a', '# b']],
  ])('%j becomes %j', async (lines, sent) => {
    const form = mountForm(object({ hosts: list }));
    press('Add item to Hosts');
    await paste(document.activeElement, lines);
    expect(await form.send()).toEqual({ hosts: sent });
  });

  test('a certificate stays one item', async () => {
    const pem = '-----BEGIN CERTIFICATE-----\nabc\n-----END CERTIFICATE-----\n';
    const form = mountForm(object({ roots: list }));
    press('Add item to Roots');
    await paste(document.activeElement, pem);
    expect(await form.send()).toEqual({ roots: [pem] });
  });
});

test('Tab leads from a key to its value, which a phone does not correct', async () => {
  mountForm(object({ env }));
  press('Add entry to Env');
  expect(document.activeElement.getAttribute('autocorrect')).toBe('off');
  fireEvent.change(document.activeElement, { target: { value: 'A' } });
  await tab();
  expect(document.activeElement).toBe(control('/env/A'));
});

test('rows move with their answers, stop at the ends, and stay moved after a reload', async () => {
  const schema = object({
    users: { type: 'array', items: object({ name: text }), default: [{ name: 'a' }] },
  });
  const form = mountForm(schema);
  press('Add item to Users');
  type('/users/1/name', 'b');
  press('Move up: Item 2');
  press('Move up: Item 1');
  expect(screen.getByRole('button', { name: 'Move down: Item 2' }).getAttribute('aria-disabled')).toBe(
    'true',
  );
  expect(await mountForm(schema, { saved: form.leave() }).send()).toEqual({
    users: [{ name: 'b' }, { name: 'a' }],
  });
});

test('a readOnly list, map, set or object has nothing to edit', () => {
  const fixed = (schema, value) => ({ ...schema, default: value, readOnly: true });
  mountForm(
    object({
      list: fixed(list, ['a', 'b']),
      env: fixed(env, { A: '1' }),
      set: fixed({ type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } }, ['a']),
      db: fixed(object({ tls: { type: 'boolean' }, caCert: text, password: text }), { tls: true }),
    }),
  );
  const inputs = [...document.querySelectorAll<any>('.form-fields input')];
  expect(inputs).toHaveLength(9);
  expect(inputs.filter((each) => !each.readOnly && !each.disabled)).toEqual([]);
  expect(screen.queryByRole('button', { name: /Add|Remove|Move|Generate/ })).toBeNull();
});
