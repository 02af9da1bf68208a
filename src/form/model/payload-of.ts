import { isObject, type JsonObject, mapValues, own, setOwn } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { fits } from '../schema/merged-schema';
import { MASK, maskValue } from '../secrets/mask';
import type { Form } from './create-form';
import { differencesOf } from './differences';
import type { Edit } from './edit';
import type { Field } from './field';
import { fieldAtPath, positionOf } from './find-field';
import { withoutUnseenDefaults } from './unseen-defaults';
import { applyUpdates, type Update, validUpdates } from './valid-updates';

/** Behind a reference that cannot be followed, `null` may be refused with nothing for the customer to fix. */
function mayBeNull(root: Field, path: string[]): boolean {
  const { field, rest } = fieldAtPath(root, path);
  if (field.declaredSchema.parts.some((part) => part.unresolved)) return false;
  return rest.length > 0 || fits(field.declaredSchema, null);
}

const nullsByRoot = new WeakMap<Field, Update[]>();

/** Helm merges the payload over the chart's values, so only `null` removes one. KCL merges nothing. */
function nullsOf(form: Form, edits: Edit | undefined): Update[] {
  return cached(nullsByRoot, form.resolve(edits), (root) => {
    if (!form.schema.ok || form.schema.isKcl) return [];
    const nulls = differencesOf(form, edits)
      .filter(({ path, before, after }) => after === undefined && (before === null || mayBeNull(root, path)))
      .map(({ path }) => ({ path, value: null }));
    return validUpdates(form.schema.root, withoutUnseenDefaults(form, root).valueToCheck, nulls);
  });
}

/** The `field_values` to send. The review, the download and the submit all start from here. */
export function payloadOf(form: Form, edits: Edit | undefined): JsonObject {
  const value = applyUpdates(withoutUnseenDefaults(form, form.resolve(edits)).value, nullsOf(form, edits));
  const payload = isObject(value) ? { ...value } : {};
  // Fields already enforce locks, but the whole-form YAML box can set any key.
  for (const key of form.prefills.locked) {
    const fixed = own(form.prefills.values, key);
    if (fixed === undefined) delete payload[key];
    else setOwn(payload, key, fixed);
  }
  return payload;
}

export function maskedPayloadOf(form: Form, edits: Edit | undefined): JsonObject {
  const payload = payloadOf(form, edits);
  const masked = maskValue(payload, positionOf(form.resolve(edits)));
  return isObject(masked) ? masked : mapValues(payload, () => MASK);
}
