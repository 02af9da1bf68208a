import { expect, test } from 'vitest';
import { importValues } from '../../src/form/files/import-values';
import { valuesDocument } from '../../src/form/files/values-document';
import { createForm } from '../../src/form/model/create-form';
import { maskedPayloadOf, payloadOf } from '../../src/form/model/payload-of';
import { reviewRows } from '../../src/form/model/review-rows';
import { saveAnswers } from '../../src/form/model/saved-answers';
import { MASK } from '../../src/form/secrets/mask';
import { placeServerErrors } from '../../src/form/validation/place-server-errors';

const SECRET = 'hunter2';
const secret = { type: 'string', writeOnly: true };
const object = (properties) => ({ type: 'object', properties });
const redacted = { a: { value: null, locked: false, redacted: true } };

test.each([
  ['a list given for a section', object({ password: secret }), [{ password: SECRET }], undefined],
  ['text given for a list', { type: 'array', items: secret }, SECRET, undefined],
  ['text given for a map', { type: 'object', additionalProperties: secret }, SECRET, undefined],
  [
    'the replacement of a redacted pre-fill that the schema does not mark',
    { type: 'string' },
    SECRET,
    redacted,
  ],
])('a secret is neither stored, downloaded nor reviewed in %s', (_name, a, value, prefills) => {
  const form = createForm({ schema: object({ a }), prefills });
  const { edits } = importValues(form, undefined, { a: value });
  const payload = payloadOf(form, edits);
  expect(payload).toEqual({ a: value });
  expect(JSON.stringify(saveAnswers(form, edits))).not.toContain(SECRET);
  expect(valuesDocument(form, edits, 'all').values).toEqual({});
  expect(maskedPayloadOf(form, edits)).toEqual({ a: MASK });
  expect(reviewRows(form, edits, payload).map((row) => row.shown)).toEqual([MASK]);
});

test('a secret that the server quotes is masked', () => {
  const schema = object({ db: object({ user: { type: 'string' }, password: secret }) });
  const form = createForm({ schema, prefills: { db: { user: 'admin', password: SECRET } } });
  const message = `"${SECRET}" is too weak for admin`;
  expect(placeServerErrors(form.resolve(), [{ path: [], message }])[0]?.problem).toEqual({
    code: 'server',
    detail: `"${MASK}" is too weak for admin`,
  });
});
