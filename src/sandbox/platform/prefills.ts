import { isObject } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { findProblems, type Problem, WITHHELD } from '../schema/find-problems';
import { entriesOf, type JsonObject, member } from '../schema/json';
import { fieldNodes, holdsSecret, namedTypes, schemaReader } from '../schema/schema-reader';
import { Refusal } from './http-error';
import type { Draft, Offer } from './platform';

type Terms = Pick<Offer['terms'], 'input_schema' | 'field_values'>;
type Prefill = { key: string; value: unknown; locked: boolean; secret: boolean };

const MOST_PROBLEMS = 50;

/** Whether a pre-fill is written as `{value, locked}` and not as a bare value. `field` settles a lone `value`. */
export function isWrapped(entry: unknown, field: JsonObject[] = []): entry is JsonObject {
  if (!isObject(entry) || !Object.keys(entry).every((key) => /^(value|locked|redacted)$/.test(key)))
    return false;
  const types = namedTypes(field);
  const cannotBeBare = types.size > 0 && !types.has('object');
  const ownsLocked = field.some((node) => member(node.properties, 'locked') !== undefined);
  const hasLock = typeof entry.locked === 'boolean' || ('locked' in entry && !ownsLocked);
  return entry.redacted === true || ('value' in entry && (hasLock || cannotBeBare));
}

const prefillsOf = memoise((terms: Terms): Prefill[] => {
  const reader = schemaReader(terms.input_schema);
  return entriesOf(terms.field_values).map(([key, entry]) => {
    const field = fieldNodes(reader, key);
    const {
      value,
      locked = false,
      redacted,
    } = isWrapped(entry, field) ? entry : ({ value: entry } as JsonObject);
    const secret = redacted === true || holdsSecret(reader, field, value);
    return { key, value: redacted === true ? (value ?? WITHHELD) : value, locked: locked !== false, secret };
  });
});

/** The pre-fills as the API gives them. One with a secret anywhere inside is redacted whole. */
export function redactedPrefills(terms: Terms): JsonObject {
  return Object.fromEntries(
    prefillsOf(terms).map(({ key, value, locked, secret }) => [
      key,
      secret ? { value: null, locked, redacted: true } : { value, locked },
    ]),
  );
}

/** What a draft holds before the customer has submitted anything. */
export function initialValues(terms: Terms): JsonObject {
  return valuesOf(prefillsOf(terms).filter(({ secret }) => !secret));
}

/** Applies locks, keeps the secrets that were not replaced, and refuses what the schema rejects. */
export function configure(terms: Terms, submitted: JsonObject): NonNullable<Draft['configuration']> {
  const prefills = prefillsOf(terms);
  const kept = prefills.filter(
    ({ key, locked, secret }) => locked || (secret && !Object.hasOwn(submitted, key)),
  );
  const values = { ...submitted, ...valuesOf(kept) };
  const sellers = valuesOf(prefills);
  // What the customer cannot change, or the form has no field for, is not held against them.
  const isSellers = ({ path, kind }: Problem): boolean =>
    kept.some(({ key }) => key === path[0]) ||
    (kind === 'unexpected' && path.reduce(member, sellers) !== undefined);
  refuse(findProblems(schemaReader(terms.input_schema), values).filter((problem) => !isSellers(problem)));

  const installed = Object.entries(values).filter(([, value]) => value !== WITHHELD);
  const visible = installed.filter(([name]) => !kept.some(({ key, secret }) => secret && key === name));
  return { installed: Object.fromEntries(installed), visible: Object.fromEntries(visible) };
}

/** The seller's API refuses wrong pre-fills. Missing ones are the customer's to give. */
export function requireFittingPrefills(terms: Terms): void {
  const problems = findProblems(schemaReader(terms.input_schema), valuesOf(prefillsOf(terms)));
  refuse(problems.filter(({ kind, path }) => kind !== 'missing' && path.length > 0));
}

function valuesOf(prefills: Prefill[]): JsonObject {
  return Object.fromEntries(prefills.map(({ key, value }) => [key, value]));
}

function refuse(problems: Problem[]): void {
  const reasons = problems.map(({ message, path }) => ({ message, path: ['field_values', ...path] }));
  if (reasons.length > 0) throw new Refusal(422, reasons.slice(0, MOST_PROBLEMS));
}
