import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { expectStep, press, pressMainButton, stored } from '../support/journey';
import { confirmReview, control, openForm, summary } from './open-form';

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    site: text,
    database: text,
    notes: { ...text, 'x-ui': { widget: 'textarea' } },
    adminPassword: text,
    extra: { type: 'object' },
    labels: { type: 'object', additionalProperties: text, default: { team: 'docs' } },
  },
};
const URL = 'postgres://app:hunter2@db/app';

test('secrets in ordinary boxes are sent, are kept nowhere, and are asked for after a reload', async ({
  page,
  sandbox,
  email,
}) => {
  await openForm({ page, sandbox, email }, schema);
  await control(page, '/database').pressSequentially(URL);
  await expect(control(page, '/database')).toBeFocused();
  await expect(control(page, '/database')).toHaveValue(URL);
  await control(page, '/extra').pressSequentially('user: ada\nAUTH_SECRET: hunter2\ntoken: hunter2');
  await expect(control(page, '/database')).toHaveAttribute('type', 'password');
  await press(page, 'Generate');
  await expect(page.getByText('Save it somewhere safe now')).toBeVisible();
  await control(page, '/site').fill('Handbook');
  await expect.poll(() => stored(page, 'localStorage')).toContain('Handbook');
  expect(await stored(page, 'localStorage')).not.toContain('hunter2');

  await press(page, 'Import, download or edit YAML');
  const downloading = page.waitForEvent('download');
  await press(page, 'Download changes');
  const file = readFileSync(await (await downloading).path(), 'utf8');
  expect(file).toContain('# omitted-secret: extra.AUTH_SECRET');
  expect(file).not.toContain('hunter2');

  await page.reload();
  for (const name of ['Database', 'Admin password', 'Extra › AUTH_SECRET', 'Extra › token'])
    await expect(page.getByRole('link', { name, exact: true })).toBeVisible();
  await pressMainButton(page);
  await expect(summary(page)).toContainText('AUTH_SECRET, token');
  await control(page, '/database').fill(URL);
  await control(page, '/extra').fill('user: ada\nAUTH_SECRET: hunter2\ntoken: ""');
  await expect(page.getByRole('link', { name: 'Extra › AUTH_SECRET' })).toBeHidden();
  await press(page, 'Skip Extra');
  await press(page, 'Skip Admin password');
  await pressMainButton(page);
  await expectStep(page, 'review');
  await expect(page.locator('main')).not.toContainText('hunter2');
  expect(await confirmReview(page)).toEqual({
    site: 'Handbook',
    database: URL,
    extra: { user: 'ada', AUTH_SECRET: 'hunter2' },
    labels: { team: 'docs' },
  });
});

test('every box refuses a paste past the limit, says so, and keeps its text', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openForm({ page, sandbox, email }, schema);
  await page.evaluate(() => navigator.clipboard.writeText('x'.repeat(2_000_000)));

  async function expectRefused(box) {
    await box.fill('a: b');
    await box.press('ControlOrMeta+a');
    await box.press('ControlOrMeta+v');
    await expect(page.getByRole('alert')).toContainText('up to 250,000 characters');
    await expect(box).toHaveValue('a: b');
    // As a drop or a phone's keyboard inserts it.
    await page.keyboard.insertText('y'.repeat(250_001));
    await expect(box).toHaveValue('a: b');
    await page.keyboard.type('c');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }

  for (const pointer of ['/site', '/notes', '/adminPassword', '/extra'])
    await expectRefused(control(page, pointer));
  await press(page, 'Import, download or edit YAML');
  await press(page, 'Import values');
  await expectRefused(page.getByLabel('Or paste its contents'));
  await press(page, 'Edit as YAML');
  await expectRefused(page.getByRole('textbox', { name: /as YAML/ }));

  const before = await control(page, '/notes').inputValue();
  await control(page, '/notes').focus();
  await page.keyboard.insertText('a\n'.repeat(10_000));
  await expect(page.getByRole('alert')).toContainText('10,000 lines');
  await expect(control(page, '/notes')).toHaveValue(before);
  await control(page, '/notes').fill('z'.repeat(250_000));
  await expect(control(page, '/notes')).toHaveValue(/^z{250000}$/);
});
