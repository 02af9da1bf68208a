// @vitest-environment jsdom
import { File as NodeFile } from 'node:buffer';
import { createEvent, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mountForm, object } from './support/mount-form';

const text = { type: 'string' };
const KEY_FILE = '{"private_key": "abc"}';

function drop(target, name, content) {
  // A field reads jsdom's files, and an import reads the bytes that only Node's can give.
  const bytes = new NodeFile([content], name);
  const file = Object.assign(new File([content], name), {
    slice: (start, end) => bytes.slice(start, end),
  });
  fireEvent(target, createEvent.drop(target, { dataTransfer: { files: [file], types: ['Files'] } }));
}

const outcome = async () =>
  (await screen.findByText(/Read from|Nothing was changed|was not used|\d values? /)).textContent;

test.each([
  ['license.json', 'license', 'License'],
  ['sa.json', 'gcpSa', /^GCP SA$/i],
  ['cluster.yaml', 'cluster', 'Cluster'],
])('%s dropped on the box of %s fills it', async (file, name, label) => {
  const form = mountForm(object({ [name]: text }));
  drop(screen.getByRole('textbox', { name: label }), file, KEY_FILE);
  await outcome();
  expect(await form.send()).toEqual({ [name]: KEY_FILE });
});

test('a file dropped on the key of a row fills its value', async () => {
  const form = mountForm(
    object({ files: { type: 'object', additionalProperties: text, default: { sa: '' } } }),
  );
  drop(screen.getByRole('textbox', { name: 'Key' }), 'sa.json', KEY_FILE);
  await outcome();
  expect(await form.send()).toEqual({ files: { sa: KEY_FILE } });
});

test.each(['values.yaml', 'values-prod.yml', 'prod-values.yaml', 'wiki.values.json', 'myValues.yaml'])(
  '%s dropped on a plain box is imported',
  async (file) => {
    const form = mountForm(object({ license: text, host: text }));
    drop(screen.getByRole('textbox', { name: 'License' }), file, '{"host": "a"}');
    await outcome();
    expect(await form.send()).toEqual({ host: 'a' });
  },
);

test.each([
  ['locked', text, { license: { value: 'kept', locked: true } }],
  ['readOnly', { ...text, readOnly: true, default: 'kept' }, {}],
])('a %s box refuses a key file, and passes a values file on', async (_, license, prefills) => {
  const form = mountForm(object({ license, host: text }), { prefills });
  drop(screen.getByRole('textbox', { name: 'License' }), 'license.json', KEY_FILE);
  expect(await outcome()).toMatch(/was not used, because this setting cannot be changed/);
  drop(screen.getByRole('textbox', { name: 'License' }), 'values.yaml', 'host: a');
  await screen.findByText(/1 value applied/);
  expect(await form.send()).toEqual({ license: 'kept', host: 'a' });
});
