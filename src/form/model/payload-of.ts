import { isObject, type Json, type JsonObject, own, setOwn } from '../../lib/json';
import { MASK, replaceSecrets } from '../secrets/mask';
import type { Form } from './create-form';
import type { Edit } from './edit';

/** The `field_values` to send. The review, the download and the submit all start from here. */
export function payloadOf(form: Form, edits: Edit | undefined): JsonObject {
  const { value } = form.resolve(edits);
  const payload = isObject(value) ? { ...value } : {};
  // Fields already enforce locks, but the whole-form YAML box can set any key.
  for (const key of form.prefills.locked) {
    const fixed = own(form.prefills.values, key);
    if (fixed === undefined) delete payload[key];
    else setOwn(payload, key, fixed);
  }
  return payload;
}

/** The payload with its secrets replaced or omitted. Returns `undefined` if all of it is secret. */
export function payloadWithoutSecrets(
  form: Form,
  edits: Edit | undefined,
  replacement?: Json,
): JsonObject | undefined {
  const replaced = replaceSecrets(payloadOf(form, edits), form.possibleSchemas, replacement);
  return isObject(replaced) ? replaced : undefined;
}

export function maskedPayloadOf(form: Form, edits: Edit | undefined): JsonObject {
  return (
    payloadWithoutSecrets(form, edits, MASK) ??
    Object.fromEntries(Object.keys(payloadOf(form, edits)).map((key) => [key, MASK]))
  );
}
