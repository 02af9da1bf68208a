import { expect, test } from 'vitest';
import { baseCases } from '../form/support/form-cases';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();

// test/form/form-cases.test.tsx shows that the form sends these payloads.
test.each(baseCases.filter((each) => each.sends))('accepts what is sent when $name', async (each) => {
  const offer = await sandbox.offer({ input_schema: each.schema, field_values: each.field_values });
  const { status, text } = await (await sandbox.customer()).order(offer, each.sends);
  expect(status, text).toBe(200);
});
