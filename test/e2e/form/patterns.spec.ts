import { expect, test } from '../support/fixtures';
import { expectStep, passWorkspace, pressMainButton, startOrder } from '../support/journey';
import { control, invalidNames, openForm, send } from './open-form';

const schemaWith = (pattern) => ({
  type: 'object',
  properties: { host: { type: 'string', pattern } },
  if: { properties: { host: { pattern: '^prod' } }, required: ['host'] },
  then: { properties: { tls: { type: 'boolean', default: true } } },
  else: { properties: { insecure: { type: 'boolean', default: true } } },
});

for (const [name, schema, expected] of [
  ['no pattern', { type: 'object', properties: { host: { type: 'string' } } }, []],
  ['plain patterns', schemaWith('^[a-z]+$'), ['linear-patterns']],
  ['a repeated group', schemaWith('^([a-z]+)+$'), ['linear-patterns', 'linear-validation']],
]) {
  test(`the regex engine is loaded as needed for ${name}`, async ({ page, sandbox, email }) => {
    const engines = new Set();
    const note = (url) => engines.add(url.match(/linear-(patterns|validation)/)?.[0]);
    page.on('request', (request) => note(request.url()));
    page.on('worker', (worker) => note(worker.url()));
    await openForm({ page, sandbox, email }, schema);
    await control(page, '/host').fill('prod');
    expect(await send(page)).toMatchObject({ host: 'prod' });
    expect([...engines].filter(Boolean).sort()).toEqual(expected);
  });
}

test('while the regex engine loads, the page has one step', async ({ page, sandbox, email }) => {
  const held = new Promise<any>((resolve) => page.route('**/linear-patterns-*', resolve));
  await startOrder(page, sandbox, await sandbox.createOffer({ input_schema: schemaWith('^a') }), email);
  await passWorkspace(page);
  const engine = await held;
  await expectStep(page, 'loading');
  await engine.continue();
  await expectStep(page, 'configure');
});

test('without the page’s regex engine, the worker still checks patterns and decides conditions', async ({
  page,
  sandbox,
  email,
}) => {
  await page.route('**/linear-patterns-*', (route) => route.abort());
  await openForm({ page, sandbox, email }, schemaWith('^[a-z]+$'));
  await control(page, '/host').fill('prod!');
  await expect(control(page, '/tls')).toBeChecked();
  await expect(control(page, '/insecure')).toHaveCount(0);
  await pressMainButton(page);
  await expect.poll(() => invalidNames(page)).toEqual(['/host']);
  await control(page, '/host').fill('local');
  expect(await send(page)).toEqual({ host: 'local', insecure: true });
});
