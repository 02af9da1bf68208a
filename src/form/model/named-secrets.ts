import { type Json, own } from '../../lib/json';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { isSecretKey } from '../schema/secret-names';
import { withAllOf } from '../schema/walk';
import { type Edit, keyOfSegment } from './edit';
import { trimText } from './parse-text';

/** What the customer entered for an object's `name`. */
export function enteredName(edit: Edit | undefined): Json {
  const [, name] =
    Object.entries(edit?.children ?? {}).find(
      ([segment, child]) => (child.key ?? keyOfSegment(segment)) === 'name',
    ) ?? [];
  return name?.text ? trimText(name.text) : (name?.value ?? null);
}

/**
 * Whether text under an object's `key` is a secret by its name. A `value` goes by any `name` that the object has or
 * started with: in its `edit`, in its `layers` (import, draft, pre-fill and default), or from the schema.
 */
export function isNamedSecret(
  owner: PossibleSchemas,
  key: string | undefined,
  edit: Edit | undefined,
  layers: (Json | undefined)[],
): boolean {
  if (key !== 'value') return !!key && isSecretKey(owner, key);
  return [
    enteredName(edit),
    ...layers.map((layer) => own(layer, 'name')),
    ...withAllOf(owner.key('name').sources).map((part) =>
      part.literals?.length === 1 ? part.literals[0] : part.default,
    ),
  ].some((name) => typeof name === 'string' && isSecretKey(owner, key, name));
}
