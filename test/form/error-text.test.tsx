// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { control, mountForm, object, type } from './support/mount-form';

const memory = { type: 'string', pattern: '^\\d+[MG]i$' };

const description = (pointer) =>
  (control(pointer).getAttribute('aria-describedby') ?? '')
    .split(' ')
    .map((id) => document.getElementById(id)?.textContent)
    .join(' ');

async function errorFor(schema, text) {
  const form = mountForm(object({ a: schema }, { required: ['a'] }));
  type('/a', text);
  await form.proceed();
  return document.querySelector('.form-summary').textContent;
}

test.each([
  [
    'an example that fits',
    { ...memory, examples: ['lots', '512Mi'], default: '1Gi' },
    '512MB',
    'An example: 512Mi',
  ],
  ['the default', { ...memory, default: '1Gi' }, '512MB', 'An example: 1Gi'],
  [
    'the seller’s message',
    { ...memory, default: '1Gi', errorMessage: 'Use <b>Mi</b>.' },
    '512MB',
    'Use <b>Mi</b>.',
  ],
  [
    'the seller’s message on a bound',
    { type: 'integer', maximum: 3, errorMessage: 'Three at most.' },
    '4',
    'Three at most.',
  ],
  [
    'our own words for what is no number',
    { type: 'integer', errorMessage: 'Three at most.' },
    'x',
    'Enter a whole number.',
  ],
  [
    'our own words if the message is no text',
    { type: 'integer', maximum: 3, errorMessage: { maximum: 'x' } },
    '4',
    'Enter 3 or less.',
  ],
])('an error gives %s', async (_name, schema, text, message) => {
  expect(await errorFor(schema, text)).toContain(message);
});

test('an error does not give a secret’s example or default', async () => {
  const error = await errorFor({ ...memory, writeOnly: true, examples: ['512Mi'], default: '1Gi' }, 'x');
  expect(error).toContain('not in the expected format');
  expect(error).not.toMatch(/512Mi|1Gi/);
});

test('a space around a secret is pointed out at its box', async () => {
  mountForm(object({ password: { type: 'string' } }));
  type('/password', 'hunter2 ');
  await screen.findByText(/starts or ends with a space/);
  expect(description('/password')).toContain('starts or ends with a space');
});
