// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { importFile } from './support/import-file';
import { invalidNames, mountForm, object } from './support/mount-form';

const text = { type: 'string' };
const map = { type: 'object', additionalProperties: text };
const free = { type: 'object' };
const fill = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

describe.each(['&Xk 29', '#Xk29'])('the unquoted password %s', (password) => {
  test.each([
    ['a map', `env:\n  DB_PASSWORD: ${password}`, 2],
    ['a free-form object', `config:\n  db:\n    password: ${password}`, 3],
    ['a list of variables', `vars:\n- name: DB_PASSWORD\n  value: ${password}`, 3],
    ['a list of secrets', `apiKeys:\n- a\n- ${password}\n- b`, 3],
    ['an unlisted key', `smtpPassword: ${password}`, 1],
  ])('is refused when imported into %s', async (_, file, line) => {
    const form = mountForm(
      object({
        env: { ...map, default: { DB_PASSWORD: 'kept' } },
        config: free,
        vars: { type: 'array', items: object({ name: text }) },
        apiKeys: { type: 'array', items: text },
      }),
    );
    expect(await importFile('', file)).toMatch(new RegExp(`Line ${line}: .*Put the value in quotes`));
    expect(await form.send()).toEqual({ env: { DB_PASSWORD: 'kept' } });
  });

  test.each([
    ['under a secret’s name', free, (value) => `password: ${value}`, { password }],
    ['under any name in a secret', { ...free, writeOnly: true }, (value) => `a: ${value}`, { a: password }],
    ['alone in a secret', { writeOnly: true }, (value) => value, password],
  ])('is refused in a YAML box %s, until it is quoted', async (_, config, write, sent) => {
    const form = mountForm(object({ config }));
    fill('Config', write(password));
    await form.proceed();
    expect(invalidNames()).toEqual(['/config']);
    screen.getAllByText(/Line 1: .*Put the value in quotes/);
    fill('Config', write(`"${password}"`));
    expect(await form.send()).toEqual({ config: sent });
  });
});

test('anchors and comments stay ordinary YAML where no password can be lost', async () => {
  const form = mountForm(object({ config: free, open: { ...map, 'x-ui': { sensitive: false } } }));
  await importFile('', 'open:\n  token: &idle a');
  fill('Config', 'a: &idle 1\nb: #later\npassword: &used x\ntoken: *used\napiKey: # later');
  expect(await form.send()).toEqual({
    open: { token: 'a' },
    config: { a: 1, b: null, password: 'x', token: 'x', apiKey: null },
  });
});
