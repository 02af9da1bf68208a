// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { forgetGenerated, generatedFor, noteGeneratedSent } from '../../src/ui/generated-secrets';
import { control, mountForm, object, paste, press, type } from './support/mount-form';

const secret = { type: 'string', writeOnly: true };

test('a generated secret is shown and can be copied, and Undo brings back what was typed', async () => {
  const form = mountForm(object({ password: secret }));
  const writeText = vi.spyOn(navigator.clipboard, 'writeText');
  type('/password', 'mine');
  press('Generate');
  press('Generate');
  expect(control('/password').type).toBe('text');
  press('Copy');
  await screen.findByText('Copied');
  expect(writeText).toHaveBeenCalledWith(control('/password').value);
  press('Undo');
  expect(control('/password').type).toBe('password');
  expect(await form.send()).toEqual({ password: 'mine' });
});

test.each([
  ['adminPassword', {}, true],
  ['encryptionKey', {}, true],
  ['jwtSecret', {}, true],
  ['db.password', {}, true],
  ['userPassword', {}, true],
  ['clusterToken', {}, true],
  ['licenceKey', {}, false],
  ['OPENAI_API_KEY', {}, false],
  ['client_secret', {}, false],
  ['botToken', {}, false],
  ['smtp.password', {}, false],
  ['s3.secretKey', {}, false],
  ['privateKey', {}, false],
  ['key', { title: 'License' }, false],
  ['code', { description: 'Issued by Acme when you bought it.' }, false],
  ['apiKey', { 'x-ui': { generate: true } }, true],
  ['password', { 'x-ui': { generate: false } }, false],
])('%s with %j is the customer’s own to make: %s', (path, more, isOwn) => {
  const keys = path.split('.');
  mountForm(keys.reduceRight((schema: any, key) => object({ [key]: schema }), { ...secret, ...more }));
  expect(screen.queryByRole('button', { name: 'Generate' }) !== null).toBe(isOwn);
  expect(control(`/${keys.join('/')}`)).toMatchObject({
    type: 'password',
    autocomplete: isOwn ? 'new-password' : 'one-time-code',
  });
});

test('Generate is not offered for a pattern that it cannot meet', () => {
  mountForm(object({ key: { ...secret, pattern: '^sk_live_' } }));
  expect(screen.queryByRole('button', { name: 'Generate' })).toBeNull();
});

test('only generated secrets that were sent are listed, until they are forgotten', async () => {
  const form = mountForm(object({ db: object({ password: secret }), pin: secret }));
  for (const button of screen.getAllByRole('button', { name: 'Generate' })) fireEvent.click(button);
  type('/pin', 'typed over');
  const sent = await form.send();
  noteGeneratedSent('order', sent);
  const takeBack = noteGeneratedSent('order', {});
  takeBack();
  expect(generatedFor('order')).toEqual([{ label: 'DB › Password', value: sent.db.password }]);
  expect(generatedFor('another')).toEqual([]);
  forgetGenerated();
  expect(generatedFor('order')).toEqual([]);
});

test.each([
  ['sk_1\r\n', 'INPUT', 'sk_1', false],
  ['sk_1 \n', 'INPUT', 'sk_1 ', true],
  ['a\nb\n', 'TEXTAREA', 'a\nb\n', false],
])('the pasted secret %j stays in an %s, and is sent as %j', async (pasted, tagName, key, isPointedOut) => {
  const form = mountForm(object({ key: secret }));
  await paste(control('/key'), pasted);
  expect(control('/key').tagName).toBe(tagName);
  expect(screen.queryByText(/starts or ends with a space/) !== null).toBe(isPointedOut);
  expect(await form.send()).toEqual({ key });
});

test('Shift+Enter starts a second line', () => {
  mountForm(object({ key: secret }));
  type('/key', 'a');
  fireEvent.keyDown(control('/key'), { key: 'Enter', shiftKey: true });
  expect(document.activeElement).toMatchObject({ tagName: 'TEXTAREA', value: 'a\n' });
});
