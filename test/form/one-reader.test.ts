import { expect, test } from 'vitest';
import { inspect } from '../../src/form/inspect';
import { payloadOf } from '../../src/form/model/payload-of';
import { parseSource } from '../../src/form/parse-file';
import { createSourceReader } from '../../src/form/source-reader';
import { createFormStore } from '../../src/form/store/create-form-store';
import { parseOfferFile } from '../../src/sandbox/offer-files/parse-offer-file';
import { redactedPrefills } from '../../src/sandbox/platform/prefills';
import { installInProcessWorker } from '../support/in-process-worker';

installInProcessWorker();

function inspected(schema, prefills) {
  const { findings, fieldValues } = inspect({ schema, prefills, skipSlowChecks: false });
  expect(findings).toEqual([]);
  return (fieldValues.a as any).value;
}

function offered(schema, prefills): any {
  const file = `product_name: A\ninput_schema: ${JSON.stringify(schema)}\nfield_values:\n  ${prefills}`;
  return (parseOfferFile(Buffer.from(file), 'yaml') as any).terms.field_values.a;
}

test.each([
  ['1.10', { type: 'string' }, '1.10'],
  ['1.10', { type: 'number' }, 1.1],
  ['1.10', { type: ['number', 'string'] }, '1.10'],
  ['1.10', {}, 1.1],
  ['0644', { type: 'string' }, '0644'],
  ['0644', { type: 'integer' }, 420],
  ['0644', { type: ['integer', 'string'] }, '0644'],
  ['0644', {}, 420],
  ['no', { type: 'string' }, 'no'],
  ['no', { type: 'boolean' }, false],
  ['no', { type: ['boolean', 'string'] }, false],
  ['no', { enum: ['no', 'auto', true] }, 'no'],
  ['no', {}, false],
  ['"no"', {}, 'no'],
  ['!!str 0644', {}, '0644'],
  [
    '[Y, OFF, oFF, 0b11, -0x1F, 1_000.5, 1e3, 1:30, 1.2.3, 2030-01-31]',
    {},
    [true, false, 'oFF', 3, -31, 1000.5, 1000, '1:30', '1.2.3', '2030-01-31'],
  ],
  ['12345678901234567890', {}, '12345678901234567890'],
])('%s under %j is %j for import, lint, preview and offer files', async (written, field, value) => {
  const schema = { type: 'object', properties: { a: field } };
  const [bare, wrapped] = [`a: ${written}`, `a: { value: ${written}, locked: true }`];
  const store = createFormStore({ schema }, () => undefined);
  await store.importFrom(bare);
  expect([
    payloadOf(store.form, store.answers.get().edits).a,
    inspected(schema, parseSource('prefills', Buffer.from(bare))),
    inspected(schema, await createSourceReader('prefills').read(wrapped)),
    offered(schema, bare),
    offered(schema, wrapped).value,
  ]).toEqual(Array(5).fill(value));
});

test('a bound too large to be exact stays a number in a schema', () => {
  expect(parseSource('schema', Buffer.from('maximum: 9223372036854775807'))).toMatchObject({
    value: { maximum: 2 ** 63 },
  });
});

test.each([
  ['yes', true, []],
  ['On', true, []],
  ['no', false, []],
  ['"true"', true, ['unclear-lock']],
  ['"false"', true, ['unclear-lock']],
  ['1', true, ['unclear-lock']],
  ['null', true, ['unclear-lock']],
])('locked: %s is %j for lint, preview and offer files', (written, locked, kinds) => {
  const schema = { properties: { a: { type: 'object' } } };
  const source = `a: { value: { seats: 5 }, locked: ${written} }`;
  const { findings, fieldValues } = inspect({
    schema,
    prefills: parseSource('prefills', Buffer.from(source)) as any,
    skipSlowChecks: false,
  });
  const served = redactedPrefills({ input_schema: schema, field_values: { a: offered(schema, source) } });
  expect([fieldValues, served]).toEqual(Array(2).fill({ a: { value: { seats: 5 }, locked } }));
  expect(findings.map(({ kind }) => kind)).toEqual(kinds);
});
