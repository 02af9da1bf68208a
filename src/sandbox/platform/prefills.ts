import { isObject } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { findProblems, type Problem, WITHHELD } from '../schema/find-problems';
import { entriesOf, type JsonObject, member } from '../schema/json';
import { containsSecret, fieldNodes, namedTypes, schemaReader } from '../schema/schema-reader';
import { HttpError } from './http-error';
import type { Draft, Offer } from './platform';

type Terms = Pick<Offer['terms'], 'input_schema' | 'field_values'>;
type Prefill = { key: string; value: unknown; locked: boolean; secret: boolean };

const MAX_PROBLEMS = 50;

/** Whether a pre-fill is written as `{value, locked}` and not as a bare value. `field` disambiguates a lone `value` key. */
export function isWrapped(entry: unknown, field: JsonObject[] = []): entry is JsonObject {
  if (!isObject(entry) || !Object.keys(entry).every((key) => /^(value|locked|redacted)$/.test(key)))
    return false;
  const types = namedTypes(field);
  const cannotBeBare = types.size > 0 && !types.has('object');
  const hasLockedProperty = field.some((node) => member(node.properties, 'locked') !== undefined);
  const hasLock = typeof entry.locked === 'boolean' || ('locked' in entry && !hasLockedProperty);
  return entry.redacted === true || ('value' in entry && (hasLock || cannotBeBare));
}

const parsePrefills = memoise((terms: Terms): Prefill[] => {
  const reader = schemaReader(terms.input_schema);
  return entriesOf(terms.field_values).map(([key, entry]) => {
    const field = fieldNodes(reader, key);
    const {
      value,
      locked = false,
      redacted,
    } = isWrapped(entry, field) ? entry : ({ value: entry } as JsonObject);
    const secret = redacted === true || containsSecret(reader, field, value);
    return { key, value: redacted === true ? (value ?? WITHHELD) : value, locked: locked !== false, secret };
  });
});

/** The pre-fills as the API returns them. One with a secret anywhere inside is redacted whole. */
export function redactedPrefills(terms: Terms): JsonObject {
  return Object.fromEntries(
    parsePrefills(terms).map(({ key, value, locked, secret }) => [
      key,
      secret ? { value: null, locked, redacted: true } : { value, locked },
    ]),
  );
}

/** What a draft holds before the customer has submitted anything. */
export function initialValues(terms: Terms): JsonObject {
  return valuesOf(parsePrefills(terms).filter(({ secret }) => !secret));
}

/** Applies locks, keeps the secrets that were not replaced, and validates the result. */
export function resolveConfiguration(
  terms: Terms,
  submitted: JsonObject,
): NonNullable<Draft['configuration']> {
  const prefills = parsePrefills(terms);
  const kept = prefills.filter(
    ({ key, locked, secret }) => locked || (secret && !Object.hasOwn(submitted, key)),
  );
  const values = { ...submitted, ...valuesOf(kept) };
  const prefilledValues = valuesOf(prefills);
  // Ignore errors in values that the customer cannot change, or that the form has no field for.
  const isSellerProblem = ({ path, kind }: Problem): boolean =>
    kept.some(({ key }) => key === path[0]) ||
    (kind === 'unexpected' && path.reduce(member, prefilledValues) !== undefined);
  throwIfAny(
    findProblems(schemaReader(terms.input_schema), values).filter((problem) => !isSellerProblem(problem)),
  );

  const installed = Object.entries(values).filter(([, value]) => value !== WITHHELD);
  const visible = installed.filter(([name]) => !kept.some(({ key, secret }) => secret && key === name));
  return { installed: Object.fromEntries(installed), visible: Object.fromEntries(visible) };
}

/** The seller's API rejects invalid pre-fills. Missing values are allowed: the customer supplies them. */
export function validatePrefills(terms: Terms): void {
  const problems = findProblems(schemaReader(terms.input_schema), valuesOf(parsePrefills(terms)));
  throwIfAny(problems.filter(({ kind, path }) => kind !== 'missing' && path.length > 0));
}

function valuesOf(prefills: Prefill[]): JsonObject {
  return Object.fromEntries(prefills.map(({ key, value }) => [key, value]));
}

function throwIfAny(problems: Problem[]): void {
  const details = problems.map(({ message, path }) => ({ message, path: ['field_values', ...path] }));
  if (details.length > 0) throw new HttpError(422, details.slice(0, MAX_PROBLEMS));
}
