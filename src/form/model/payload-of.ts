import { isObject, type Json, type JsonObject, own, setOwn, valueAt } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import { MASK, replaceSecrets } from '../schema/replace-secrets';
import type { Form } from './create-form';
import type { Edit } from './edit';
import type { Field } from './field';

/** The `field_values` to send. The review, the download and the submit all start from here. */
export function payloadOf(form: Form, edits: Edit | undefined): JsonObject {
  const { value } = form.resolve(edits);
  const payload = isObject(value) ? { ...value } : {};
  // The fields already keep locks, but a box for the whole form can name any key.
  for (const key of form.prefills.locked) {
    const fixed = own(form.prefills.values, key);
    if (fixed === undefined) delete payload[key];
    else setOwn(payload, key, fixed);
  }
  return payload;
}

/** The imported keys that no schema lists, and whose names say that they hold a secret. */
function unlistedSecrets(field: Field): Field[] {
  if (!field.edit || field.value === undefined) return [];
  return field.edit.unlisted && field.secret ? [field] : field.children().flatMap(unlistedSecrets);
}

/** The payload with `replacement` for each secret, or without them. Nothing if it is a secret as a whole. */
export function payloadWithoutSecrets(
  form: Form,
  edits: Edit | undefined,
  replacement?: Json,
): JsonObject | undefined {
  const replaced = replaceSecrets(payloadOf(form, edits), form.possibleSchemas, replacement);
  if (!isObject(replaced)) return undefined;
  const secrets = unlistedSecrets(form.resolve(edits));
  const payload = secrets.length > 0 ? structuredClone(replaced) : replaced;
  for (const { pointer, name } of secrets) {
    const parent = valueAt(payload, parsePointer(pointer).slice(0, -1));
    if (!isObject(parent)) continue;
    if (replacement === undefined) delete parent[name];
    else setOwn(parent, name, replacement);
  }
  return payload;
}

export function maskedPayloadOf(form: Form, edits: Edit | undefined): JsonObject {
  return (
    payloadWithoutSecrets(form, edits, MASK) ??
    Object.fromEntries(Object.keys(payloadOf(form, edits)).map((key) => [key, MASK]))
  );
}
