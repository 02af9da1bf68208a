import { isObject, isStructure, type Json, keysOf, own, valueAt } from '../../lib/json';
import { optionsOf, typesOf } from '../schema/allowed-values';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { createSchema } from '../schema/schema';
import { arrangeRows, keyOfSegment, valueAtSegment } from '../schema/segments';
import { trimText } from '../schema/trim-text';
import { typeOf } from '../schema/type-set';
import { withAllOf } from '../schema/walk';
import { holdsSecret } from './find-in-text';
import { acceptsFreeNumber, acceptsFreeText } from './mark-properties';
import { isSecretFlag, isSecretIn, isSecretListName, isSecretName } from './names';

/** What decides whether a value is a secret, besides the value. Every `Field` is one. */
export interface Position {
  possibleSchemas: PossibleSchemas;
  /** Its own key. For an item, that of its list. */
  nearestKey: string;
  /** Whatever is here is a secret: by its schema, by its name, or because it is inside one. */
  secret: boolean;
  /** `sensitive: false` is set here or above, so only what the schema declares can be a secret. */
  notSensitive: boolean;
  /** The field below, which also knows the names that a value had before. */
  child?: (key: string) => Position | undefined;
}

/** The texts that may name a value: `name` in `{name, value}`, or the argument before it in a list. */
type Labels = () => (Json | undefined)[];

export const rootPosition = (possibleSchemas: PossibleSchemas): Position => ({
  possibleSchemas,
  nearestKey: '',
  secret: possibleSchemas.secret,
  notSensitive: possibleSchemas.notSensitive,
});

const isValueKey = (key: string): boolean => /val(ue)?$/i.test(key);
const isLabelKey = (key: string): boolean => /(name|key|header|var|variable)$/i.test(key);
const isText = (value: Json | undefined): value is string => typeof value === 'string';

/** The name rules that `markSecretsByName` cannot apply, because they depend on the answers or on the owner's name. */
function isNamedLikeSecret(
  owner: Position,
  key: string | number,
  schemas: PossibleSchemas,
  type: 'text' | 'number',
  labels: Labels,
): boolean {
  if (typeof key === 'number') {
    const isDecided =
      schemas.sources.length > 0 && owner.possibleSchemas.parts.some((part) => part.secretByName === false);
    if (type === 'text' && !isDecided && isSecretListName(owner.nearestKey)) return true;
    return labels().some((label) => isText(label) && isSecretFlag(label));
  }
  const isDeclared = owner.possibleSchemas.declares(key);
  const names = [!isDeclared && key, ...(isValueKey(key) ? [owner.nearestKey, ...labels()] : [])];
  if (names.some((name) => isText(name) && isSecretName(name, type))) return true;
  return type === 'text' && isSecretIn(owner.nearestKey, key, isDeclared);
}

/** The position of a key or an item. `value` is what it starts with: a name makes no secret of a switch or a section. */
export function positionBelow(
  owner: Position,
  key: string | number,
  value: Json | undefined,
  labels: Labels,
  possibleSchemas = typeof key === 'number'
    ? owner.possibleSchemas.item(key)
    : owner.possibleSchemas.key(key),
): Position {
  const notSensitive = owner.notSensitive || possibleSchemas.notSensitive;
  const isNamed = (type: 'text' | 'number'): boolean =>
    isNamedLikeSecret(owner, key, possibleSchemas, type, labels);
  const { sources } = possibleSchemas;
  const isSecretByName = (): boolean => {
    if (notSensitive || isStructure(value) || typeof value === 'boolean') return false;
    if (!isNamed(typeof value === 'number' ? 'number' : 'text')) return false;
    if (sources.length === 0 || sources.some(acceptsFreeText)) return true;
    return sources.some(acceptsFreeNumber) && isNamed('number');
  };
  return {
    possibleSchemas,
    nearestKey: typeof key === 'number' ? owner.nearestKey : key,
    secret: owner.secret || possibleSchemas.secret || isSecretByName(),
    notSensitive,
  };
}

const labelsIn = (object: Json | undefined): (Json | undefined)[] =>
  keysOf(object)
    .filter(isLabelKey)
    .map((key) => own(object, key));

/** The position of a key or an index of `container`, which is the value at `owner`. */
export function positionIn(owner: Position, container: Json | undefined, key: string): Position {
  const value = valueAt(container ?? null, [key]);
  const position = Array.isArray(container)
    ? positionBelow(owner, Number(key), value, () => [container[Number(key) - 1]])
    : positionBelow(owner, key, value, () => labelsIn(container));
  const field = owner.child?.(key);
  return field ? { ...position, secret: position.secret || field.secret, child: field.child } : position;
}

/** The position at the end of a path through `value`. */
export function positionAt(root: Position, value: Json | undefined, path: readonly string[]): Position {
  const [key, ...rest] = path;
  return key === undefined
    ? root
    : positionAt(positionIn(root, value, key), valueAt(value ?? null, [key]), rest);
}

/** Whether a text has a secret in it. An option is the seller's own text, which every customer sees. */
export const isSecretText = (text: string, { notSensitive, possibleSchemas }: Position): boolean =>
  !notSensitive &&
  holdsSecret(text) &&
  !optionsOf(possibleSchemas.sources)?.some(({ value }) => value === text);

/** In a value of the wrong type, such as text where an object with a password belongs, any part may be the secret. */
export function isWrongTypeForSecrets(value: Json, schemas: PossibleSchemas): boolean {
  const hasExpectedType =
    value === null || schemas.sources.some((schema) => typesOf([schema]) & typeOf(value));
  return !hasExpectedType && schemas.holdsSecrets;
}

/** Whether a value is a secret as a whole. Its parts are not looked at. */
export function isSecretValue(value: Json, position: Position): boolean {
  const { possibleSchemas, secret } = position;
  if (secret) return true;
  // A key cannot be masked, so a map with a secret in a key is one as a whole.
  const texts = isObject(value) && position.nearestKey ? Object.keys(value) : [value];
  if (texts.some((text) => isText(text) && isSecretText(text, position))) return true;
  return isWrongTypeForSecrets(value, possibleSchemas);
}

/** The parts of the model's `Edit` that say what names a field's rows have. */
interface RowEdits {
  order?: string[];
  children?: Record<string, { key?: string; text?: string; value?: Json; removed?: boolean }>;
}

const enteredValue = (edit: { text?: string; value?: Json } | undefined): Json | undefined =>
  edit?.text === undefined ? edit?.value : trimText(edit.text);

/** Every label that an object in the form has or had: entered, in `layers` (import, draft, pre-fill), or by default. */
export function labelsOfObject(
  owner: PossibleSchemas,
  edit: RowEdits | undefined,
  layers: (Json | undefined)[],
): (Json | undefined)[] {
  const entered = Object.entries(edit?.children ?? {})
    .filter(([segment, child]) => isLabelKey(trimText(child.key ?? keyOfSegment(segment) ?? '')))
    .map(([, child]) => enteredValue(child));
  const fromSchema = withAllOf(['name', 'key'].flatMap((key) => owner.key(key).sources)).map((part) =>
    part.literals?.length === 1 ? part.literals[0] : part.default,
  );
  return [...entered, ...layers.flatMap(labelsIn), ...fromSchema];
}

/** By segment: the item that precedes each row of a list now, and the one that did in `start`. */
export function labelsOfRows(
  edit: RowEdits | undefined,
  start: Json | undefined,
): Map<string, (Json | undefined)[]> {
  const items = Array.isArray(start) ? start : [];
  const edited = Object.keys(edit?.children ?? {}).filter((segment) => segment.startsWith('#'));
  // A required list may start with blank rows.
  const length = edited.reduce((most, segment) => Math.max(most, Number(segment.slice(1)) + 1), items.length);
  const labels = new Map(items.map((_, index) => [`#${index}`, [items[index - 1]]]));
  let previous: Json | undefined;
  for (const { segment, from } of arrangeRows(Math.min(length, items.length + edited.length + 5), edit)) {
    labels.set(segment, [previous, ...(labels.get(segment) ?? [])]);
    previous =
      enteredValue(edit?.children?.[segment]) ?? (from === undefined ? from : valueAtSegment(items, segment));
  }
  return labels;
}

/** A redacted pre-fill is a secret, and so is its replacement, even if the schema does not say so. */
export function withSecretKeys(schemas: PossibleSchemas, redactedKeys: readonly string[]): PossibleSchemas {
  const unmarked = redactedKeys.filter((key) => !schemas.key(key).holdsSecrets);
  if (unmarked.length === 0) return schemas;
  const secret = createSchema({ secret: true });
  const properties = new Map(unmarked.map((key) => [key, secret]));
  return possibleSchemasOf([...schemas.sources, createSchema({ properties })]);
}
