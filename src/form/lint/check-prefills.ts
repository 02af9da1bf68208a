import { isStructure, type Json, type JsonObject, mergeOver, own, setOwn, valueAt } from '../../lib/json';
import { parsePointer, toPointer } from '../../lib/pointer';
import { nearMiss } from '../files/near-miss';
import type { Form } from '../model/create-form';
import { type Field, isContainer } from '../model/field';
import { fieldById } from '../model/find-field';
import { payloadOf } from '../model/payload-of';
import { testInLinearTime } from '../schema/patterns';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { createChecker } from '../validation/create-checker';
import { placeViolations } from '../validation/place-violations';
import { type Finding, inPrefills, withoutValues } from './finding';

/** The keys of a secret map are part of the secret, so a path stops before them. */
function safePointer(path: readonly string[], root: PossibleSchemas, values: Json): string {
  let [possibleSchemas, secret] = [root, root.secret];
  for (const [depth, key] of path.entries()) {
    const isList = Array.isArray(valueAt(values, path.slice(0, depth)));
    if (secret && !isList && !possibleSchemas.declares(key)) return toPointer(path.slice(0, depth));
    possibleSchemas = isList ? possibleSchemas.item(Number(key)) : possibleSchemas.key(key);
    secret ||= possibleSchemas.secret;
  }
  return toPointer(path);
}

function prefilledBelow(parent: Field): { field: Field; parent: Field }[] {
  if (!isContainer(parent) || !isStructure(parent.prefill)) return [];
  return parent
    .children()
    .filter((field) => field.prefill !== undefined)
    .flatMap((field) => [{ field, parent }, ...prefilledBelow(field)]);
}

function suggest(name: string, { schema, prefill }: Field): string | undefined {
  return nearMiss(
    name,
    schema.keys.filter((key) => own(prefill, key) === undefined),
  );
}

function skippedPattern({ prefill, possibleSchemas }: Field): string | undefined {
  if (typeof prefill !== 'string') return undefined;
  return possibleSchemas.parts
    .flatMap((part) => part.checks.pattern ?? [])
    .find((pattern) => testInLinearTime(pattern, prefill) === undefined);
}

/**
 * `form` has the pre-fills with none locked or redacted, since it forgives whatever a customer cannot change.
 * `sealed` are the keys whose value reaches the package with no default or answer added.
 */
export function checkPrefills(form: Form, sealed: ReadonlySet<string>, skipSlowChecks: boolean): Finding[] {
  const { schema, possibleSchemas } = form;
  const { values } = form.prefills;
  if (!schema.ok || Object.keys(values).length === 0) return [];
  const root = form.resolve();
  const pointerTo = (path: string[]): string => safePointer(path, possibleSchemas, values);
  const payload = { ...(mergeOver(payloadOf(form, undefined), values) as JsonObject) };
  for (const [key, value] of Object.entries(values)) if (sealed.has(key)) setOwn(payload, key, value);

  const forbidden = new Set<string>();
  const errors = placeViolations(root, createChecker(schema.root, skipSlowChecks)(payload));
  const rejected = errors.flatMap(({ id, problem, within = [] }): Finding[] => {
    const field = fieldById(root, id) ?? root;
    const path = [...parsePointer(field.pointer), ...within.map(String)];
    if (problem.code === 'required' || problem.code === 'oneRequired') {
      const lacking =
        path.length > 1 && sealed.has(path[0] ?? '') && valueAt(values, path.slice(0, 1)) !== undefined;
      return lacking ? [inPrefills('error', pointerTo(path), { kind: 'incomplete-prefill' })] : [];
    }
    if (valueAt(values, path) === undefined) return [];
    if (problem.code === 'notAllowed' && field.role === 'undescribed') forbidden.add(id);
    return [
      inPrefills('error', pointerTo(path), { kind: 'rejected-prefill', problem: withoutValues(problem) }),
    ];
  });

  const others = prefilledBelow(root).flatMap(({ field, parent }): Finding[] => {
    const path = (): string => pointerTo(parsePointer(field.pointer));
    const pattern = skipSlowChecks ? skippedPattern(field) : undefined;
    if (pattern) return [inPrefills('warning', path(), { kind: 'slow-pattern', pattern })];
    if (field.role !== 'undescribed' || parent.possibleSchemas.declares(field.name)) return [];
    const severity = forbidden.has(field.id) ? 'error' : 'warning';
    return [
      inPrefills(severity, path(), { kind: 'unknown-prefill', suggestion: suggest(field.name, parent) }),
    ];
  });
  const explained = new Set(others.filter(({ severity }) => severity === 'error').map(({ path }) => path));
  return [...rejected.filter(({ path }) => !explained.has(path)), ...others];
}

/** `prefills` are as the seller wrote them. The form locks a pre-fill unless `locked` is plainly false. */
export function checkLocks(prefills: JsonObject, locked: ReadonlySet<string>): Finding[] {
  return [...locked]
    .filter((key) => own(own(prefills, key), 'locked') !== true)
    .map((key) => inPrefills('warning', toPointer([key]), { kind: 'unclear-lock' }));
}
