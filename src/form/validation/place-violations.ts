import { type Field, isEditable } from '../model/field';
import { childAt, fieldAtPath } from '../model/find-field';
import type { FormError, PlainProblem, Problem } from '../model/problem';
import { LIMITS } from '../schema/schema';
import type { Violation, Violations } from '../schema/value-checks';

const PROBLEM_BY_KEYWORD: Record<string, PlainProblem> = {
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
  return { code: PROBLEM_BY_KEYWORD[keyword] ?? 'invalid' };
}

/** The customer cannot fix locked or read-only values, nor those that the platform or the package supplies. */
function isLeftToServer(field: Field): boolean {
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
  const preferWithout = (lists: Violations[], avoid: (violation: Violation) => boolean): Violations[] => {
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
  const closest = preferWithout(
    preferWithout(preferWithout(all, wrongType), isAbout(['const', 'enum'], 0)),
    isAbout(['const', 'enum'], 1),
  );
  const placed = closest.map((list) => placeViolations(root, list)).sort((a, b) => a.length - b.length);
  const missing = closest
    .filter((list) => list.every(isAbout(['required'], 0)))
    .flatMap((list) => list[0]?.key ?? []);
  const names = [...new Set(missing)];
  if (names.length < 2 || placed[0]?.length === 0) return placed[0] ?? [];
  // Any one of several fields would do: the first is marked, and the message names them all.
  const first = placeViolations(root, [{ path: union.path, keyword: 'required', key: names[0] }]);
  return first.map((error) => ({ ...error, problem: { code: 'oneRequired', names } }));
}

/** Of the conflicting fields, marks the last that the customer changed, or else the last editable one. */
function placeConflict(parent: Field, violation: Violation, conflictingKeys: string[]): FormError[] {
  const fields = conflictingKeys.flatMap((key) => childAt(parent, key) ?? []);
  if (fields.length === 0) return [{ id: parent.id, problem: problemOf(violation) }];
  if (fields.some((field) => field.redacted && field.value === undefined)) return [];
  const editable = fields.filter(isEditable);
  const target = editable.findLast((field) => field.changed) ?? editable.at(-1);
  const problem: Problem = fields.length > 1 ? { code: 'clash' } : problemOf(violation);
  return target ? [{ id: target.id, problem }] : [];
}

/** Maps each violation to the field where the customer can fix it. */
export function placeViolations(root: Field, violations: Violations): FormError[] {
  return violations.flatMap((violation): FormError[] => {
    if (violation.branches) return placeUnion(root, violation, violation.branches);
    const { path, key } = violation;
    const { field, rest } = fieldAtPath(root, key === undefined ? path : [...path, key]);
    if (isLeftToServer(field)) return [];
    if (violation.conflictingKeys && rest.length === 0)
      return placeConflict(field, violation, violation.conflictingKeys);
    const atKey =
      field.role === 'entry' && rest.length === 0 && key !== undefined && violation.keyword !== 'required';
    const isBlankTupleItem = field.role === 'tuple-item' && field.value === undefined;
    const problem: Problem = atKey
      ? { code: 'badKey' }
      : isBlankTupleItem
        ? { code: 'required' }
        : problemOf(violation);
    return [{ id: field.id, problem, atKey, within: rest.length > 0 && !field.secret ? rest : undefined }];
  });
}
