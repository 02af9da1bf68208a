import { isBlank, isObject, isStructure, type Json, keysOf, own, sameJson, setOwn } from '../../lib/json';
import type { Field } from '../model/field';
import { positionOf } from '../model/find-field';
import { isSecretValue, type Position, positionIn } from '../secrets/detect';
import { type Keys, pathsBelow, withoutPaths } from './value-paths';

/**
 * The paths of the secrets in a value. A blank is not one. A path ends at a secret map, whose keys are part of the
 * secret, unless that is the whole form, which has no key.
 */
export function secretPaths(value: Json | undefined, position: Position): Keys[] {
  if (value === undefined || (typeof value === 'string' ? value === '' : isBlank(value))) return [];
  const secret = isSecretValue(value, position);
  const hasNamedParts =
    isObject(value) && keysOf(value).every((key) => position.possibleSchemas.declares(key));
  if (secret && !hasNamedParts && position.nearestKey !== '') return [[]];
  if (!isStructure(value)) return [];
  const paths = Object.entries(value).flatMap(([key, child]) =>
    secretPaths(child, positionIn({ ...position, secret }, value, key)).map((path) => [key, ...path]),
  );
  const isListOfSecrets =
    Array.isArray(value) && paths.filter((path) => path.length === 1).length === value.length;
  return isListOfSecrets ? [[]] : paths;
}

export const secretPathsOf = (field: Field): Keys[] => secretPaths(field.value, positionOf(field));

/** Whether two rows, and no other, have the same text under some key, as they would for `name`. */
function shareIdentity(row: Json, rows: readonly Json[], other: Json, others: readonly Json[]): boolean {
  const identifying = own(row, 'name') === undefined ? keysOf(row) : ['name'];
  return identifying.some((key) => {
    const text = own(row, key);
    const isOnlyOneIn = (list: readonly Json[]): boolean =>
      list.filter((each) => own(each, key) === text).length === 1;
    return typeof text === 'string' && own(other, key) === text && isOnlyOneIn(rows) && isOnlyOneIn(others);
  });
}

/** For each new row, the index of the current row that it stands for, so that a secret moves with its row. */
function matchRows(rows: Json[], current: Json[], secrets: readonly Keys[]): (number | undefined)[] {
  // A row that is itself a secret matches only a blank or the same text.
  const withoutSecrets = (row: Json, index: number): Json =>
    withoutPaths(row, pathsBelow(secrets, index)) ?? {};
  const isSameRow = (row: Json, other: Json, index: number): boolean =>
    isStructure(other) || pathsBelow(secrets, index).length === 0
      ? sameJson(withoutSecrets(row, index), withoutSecrets(other, index))
      : isBlank(row) || row === other;
  const tests: ((row: Json, at: number, other: Json, index: number) => boolean)[] = [
    (row, _at, other, index) => isSameRow(row, other, index),
    (row, _at, other) => shareIdentity(row, rows, other, current),
    (_row, at, _other, index) => at === index && rows.length === current.length,
  ];
  const matches: (number | undefined)[] = [];
  const unmatched = new Map(current.entries());
  for (const test of tests) {
    for (const [at, row] of rows.entries()) {
      if (matches[at] !== undefined) continue;
      const [index] = [...unmatched].find(([each, other]) => test(row, at, other, each)) ?? [];
      matches[at] = index;
      if (index !== undefined) unmatched.delete(index);
    }
  }
  return matches;
}

/**
 * `value` with each of the `secrets` of `current` that it leaves blank. For what is imported whole: a list, or the
 * value of a YAML box.
 */
export function keepSecrets(
  value: Json | undefined,
  current: Json | undefined,
  secrets: readonly Keys[],
  position: Position,
): Json | undefined {
  if (secrets.length === 0) return value;
  if (isBlank(value) && (!isObject(current) || secrets.some((path) => path.length === 0))) return current;
  if (Array.isArray(value) && Array.isArray(current)) {
    const matches = matchRows(value, current, secrets);
    return value.map((row, at) => {
      const index = matches[at];
      if (index === undefined) return row;
      const rowPosition = positionIn(position, value, String(at));
      const kept = keepSecrets(row, current[index], pathsBelow(secrets, index), rowPosition) ?? row;
      // Without the flag before it, an argument would be shown as plain text.
      return isStructure(kept) || isSecretValue(kept, rowPosition) ? kept : row;
    });
  }
  if (!isObject(current) || !(isObject(value) || isBlank(value))) return value;
  const result = isObject(value) ? { ...value } : {};
  for (const key of keysOf(current)) {
    const below = pathsBelow(secrets, key);
    const kept = keepSecrets(own(value, key), own(current, key), below, positionIn(position, current, key));
    if (below.length === 0 || kept === undefined) continue;
    // `valueFrom` takes the place of `value`, and under another `name` a `value` would be shown as plain text.
    const isSuperseded = keysOf(value).some(
      (other) => other.startsWith(key) && other !== key && own(current, other) === undefined,
    );
    const staysSecret = secretPaths({ ...result, [key]: kept }, position).some(
      ([first]) => first === key || first === undefined,
    );
    if (staysSecret && !isSuperseded) setOwn(result, key, kept);
  }
  return keysOf(result).length > 0 ? result : value;
}
