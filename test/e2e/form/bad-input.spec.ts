import { expect, test } from '../support/fixtures';
import { expectStep, pressMainButton } from '../support/journey';
import { control, invalidNames, openForm, send } from './open-form';

const text = { type: 'string' };
const form = (properties, rest = {}) => ({
  type: 'object',
  properties: { name: text, ...properties },
  ...rest,
});

/** 40 definitions, each using the next one twice: a trillion paths. */
function doubling(twice) {
  const level = (n) => [`d${n}`, n === 40 ? text : twice({ $ref: `#/$defs/d${n + 1}` })];
  return form(
    { bomb: { $ref: '#/$defs/d0' } },
    { required: ['name'], $defs: Object.fromEntries(Array.from({ length: 41 }, (_, n) => level(n))) },
  );
}

const nested = (levels) => (levels === 0 ? text : { type: 'object', properties: { a: nested(levels - 1) } });

const EXPLODING = {
  'optional fields': doubling((next) => ({ type: 'object', properties: { a: next, b: next } })),
  'required fields': doubling((next) => ({
    type: 'object',
    properties: { a: next, b: next },
    required: ['a', 'b'],
  })),
  defaults: doubling((next) => ({ type: 'object', properties: { a: next, b: next }, default: {} })),
  allOf: doubling((next) => ({ allOf: [next, next] })),
  anyOf: doubling((next) => ({ anyOf: [next, next] })),
};

for (const [name, schema] of Object.entries(EXPLODING)) {
  test(`references that explode through ${name} leave a form that works`, async ({
    page,
    sandbox,
    email,
  }) => {
    await openForm({ page, sandbox, email }, schema);
    await control(page, '/name').fill('a');
    expect((await send(page)).name).toBe('a');
  });
}

for (const [reason, schema] of [
  ['over 8 MB', form({ big: { ...text, description: 'x'.repeat(8.5 * 1024 * 1024) } })],
  ['over 64 levels', form({ deep: nested(70) })],
]) {
  test(`a schema ${reason} says so, and takes values as YAML`, async ({ page, sandbox, email }) => {
    await openForm({ page, sandbox, email }, schema, { plan: { value: 'pro', locked: true } });
    await expect(page.getByRole('alert')).toContainText(reason as string);
    await page.getByLabel('Configuration values').fill('name: a');
    expect(await send(page)).toEqual({ name: 'a', plan: 'pro' });
  });
}

test('a pattern that backtracks for ever is left to the server, and the other checks run', async ({
  page,
  sandbox,
  email,
}) => {
  // The lookahead keeps it from the linear-time engine.
  await openForm(
    { page, sandbox, email },
    form({ slow: { ...text, pattern: '^(?=a)(a+)+$' }, n: { type: 'integer', maximum: 3 } }),
  );
  await control(page, '/slow').fill(`${'a'.repeat(60)}!`);
  await control(page, '/n').fill('4');
  await pressMainButton(page);
  await control(page, '/name').pressSequentially('typed meanwhile');
  await expect.poll(() => invalidNames(page)).toEqual(['/n']);
  await control(page, '/n').fill('3');
  await pressMainButton(page);
  await expectStep(page, 'review');
  await expect(page.locator('main')).toContainText('typed');
});

test('when the worker cannot be loaded, answers are still checked', async ({
  page,
  context,
  sandbox,
  email,
}) => {
  await context.route(/validation\.worker/, (route) => route.abort());
  await openForm({ page, sandbox, email }, form({ n: { type: 'integer', maximum: 3 } }));
  await control(page, '/n').fill('4');
  await pressMainButton(page);
  await expect.poll(() => invalidNames(page)).toEqual(['/n']);
  await control(page, '/n').fill('3');
  expect(await send(page)).toEqual({ n: 3 });
});
