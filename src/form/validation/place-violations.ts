import { type Field, isEditable } from '../model/field';
import { childAt, fieldAtPath } from '../model/find-field';
import type { FormError, PlainProblem, Problem } from '../model/problem';
import { LIMITS } from '../schema/schema';
import type { Violation, Violations } from '../schema/value-checks';

const PLAIN: Record<string, PlainProblem> = {
  required: 'required',
  additionalProperties: 'notAllowed',
  'false schema': 'notAllowed',
  propertyNames: 'badKey',
  uniqueItems: 'notUnique',
  enum: 'notListed',
  oneOf: 'conflict',
  not: 'conflict',
};

export function problemOf({ keyword, limit, detail, types }: Violation): Problem {
  const code = LIMITS.find((each) => each === keyword);
  if (code && limit !== undefined) return { code, limit };
  if (types) return { code: 'type', types };
  if (detail !== undefined && (keyword === 'pattern' || keyword === 'format' || keyword === 'const')) {
    return { code: keyword, detail };
  }
  return { code: PLAIN[keyword] ?? 'invalid' };
}

/** Errors in locked and read-only values, and in values that the platform or the package supplies, are left to the server. */
function isBeyondCustomer(field: Field): boolean {
  return !isEditable(field) || ((field.redacted || field.hasUnfitDefault) && field.value === undefined);
}

function placeUnion(
  root: Field,
  union: Violation,
  branches: NonNullable<Violation['branches']>,
): FormError[] {
  const { field, rest } = fieldAtPath(root, union.path);
  const chosen = field.branchChoices.map(({ union, index }) => union.branches[index]?.at);
  const shown = rest.length === 0 ? branches.find(({ at }) => chosen.includes(at)) : undefined;
  if (shown) return placeViolations(root, shown.violations);

  const isAbout = (keywords: string[], depth: number) => (violation: Violation) =>
    keywords.includes(violation.keyword) && violation.path.length === union.path.length + depth;
  const prefer = (lists: Violations[], avoid: (violation: Violation) => boolean): Violations[] => {
    const better = lists.filter((list) => !list.some(avoid));
    return better.length > 0 ? better : lists;
  };
  const all = branches.map(({ violations }) => violations);
  const wrongType = isAbout(['type'], 0);
  if (all.every((list) => list.some(wrongType))) {
    const types = new Set(all.flatMap((list) => list.find(wrongType)?.types ?? []));
    return placeViolations(root, [{ path: union.path, keyword: 'type', types: [...types] }]);
  }
  if (all.every((list) => list.some(isAbout(['const', 'enum', 'type'], 0)))) {
    return placeViolations(root, [{ path: union.path, keyword: 'enum' }]);
  }
  const near = prefer(
    prefer(prefer(all, wrongType), isAbout(['const', 'enum'], 0)),
    isAbout(['const', 'enum'], 1),
  );
  const placed = near.map((list) => placeViolations(root, list)).sort((a, b) => a.length - b.length);
  const missing = near
    .filter((list) => list.every(isAbout(['required'], 0)))
    .flatMap((list) => list[0]?.key ?? []);
  const names = [...new Set(missing)];
  if (names.length < 2 || placed[0]?.length === 0) return placed[0] ?? [];
  // Any one of several fields would do: the first is marked, and the message names them all.
  const first = placeViolations(root, [{ path: union.path, keyword: 'required', key: names[0] }]);
  return first.map((error) => ({ ...error, problem: { code: 'oneRequired', names } }));
}

/** Of the fields that clash, marks the last that the customer changed, or else the last that can be edited. */
function placeClash(parent: Field, violation: Violation, conflictingKeys: string[]): FormError[] {
  const fields = conflictingKeys.flatMap((key) => childAt(parent, key) ?? []);
  if (fields.length === 0) return [{ id: parent.id, problem: problemOf(violation) }];
  if (fields.some((field) => field.redacted && field.value === undefined)) return [];
  const open = fields.filter(isEditable);
  const culprit = open.findLast((field) => field.changed) ?? open.at(-1);
  const problem: Problem = fields.length > 1 ? { code: 'clash' } : problemOf(violation);
  return culprit ? [{ id: culprit.id, problem }] : [];
}

/** Puts each of the worker's findings at the field where the customer can do something about it. */
export function placeViolations(root: Field, violations: Violations): FormError[] {
  return violations.flatMap((violation): FormError[] => {
    if (violation.branches) return placeUnion(root, violation, violation.branches);
    const { path, key } = violation;
    const { field, rest } = fieldAtPath(root, key === undefined ? path : [...path, key]);
    if (isBeyondCustomer(field)) return [];
    if (violation.conflictingKeys && rest.length === 0)
      return placeClash(field, violation, violation.conflictingKeys);
    const atKey =
      field.role === 'entry' && rest.length === 0 && key !== undefined && violation.keyword !== 'required';
    const gap = field.role === 'tuple-item' && field.value === undefined;
    const problem: Problem = atKey ? { code: 'badKey' } : gap ? { code: 'required' } : problemOf(violation);
    return [{ id: field.id, problem, atKey, within: rest.length > 0 && !field.secret ? rest : undefined }];
  });
}
