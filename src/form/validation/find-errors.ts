import { memoise } from '../../lib/memoise';
import { parsePointer } from '../../lib/pointer';
import { type Field, isContainer, isEditable } from '../model/field';
import { fieldById, fieldsNeedingAnswer } from '../model/find-field';
import { errorKey, type FormError } from '../model/problem';
import { fits } from '../schema/merged-schema';
import type { Violations } from '../schema/value-checks';
import { placeViolations } from './place-violations';

function inputErrors(root: Field): FormError[] {
  return fieldsNeedingAnswer(root).flatMap(({ id, problem, keyProblem }) => [
    ...(keyProblem ? [{ id, problem: keyProblem, atKey: true }] : []),
    ...(problem ? [{ id, problem }] : []),
  ]);
}

/** If the worker returns no result, the page validates each answer separately. */
function fallbackErrors(field: Field): FormError[] {
  if (field.value === undefined || !isEditable(field)) return [];
  if (isContainer(field)) return field.value === null ? [] : field.children().flatMap(fallbackErrors);
  return fits(field.schema, field.value) ? [] : [{ id: field.id, problem: { code: 'invalid' } }];
}

/** A list with too few items shows its error at its blank rows, if it has any. */
function atBlankRows(root: Field, error: FormError): FormError[] {
  if (error.problem.code !== 'minItems' || error.within) return [error];
  const rows = fieldById(root, error.id)?.children() ?? [];
  const blank = rows.filter((row) => row.role === 'item' && row.value === undefined);
  const missing = blank.slice(0, Math.max(0, error.problem.limit - (rows.length - blank.length)));
  return missing.length > 0 ? missing.map(({ id }) => ({ id, problem: { code: 'required' } })) : [error];
}

const positions = memoise(
  (field: Field) => new Map(field.children().map((child, index) => [child.segment, index])),
);

function positionOf(root: Field, id: string): string {
  let field: Field | undefined = root;
  let position = '';
  for (const segment of parsePointer(id)) {
    const index: number = (field && positions(field).get(segment)) ?? 0;
    position += String(index).padStart(8, '0');
    field = field?.children()[index];
  }
  return position;
}

/** One error for each control that has any, in the form's order. */
export function findErrors(root: Field, violations: Violations | undefined): FormError[] {
  const first = new Map<string, FormError>();
  for (const error of [
    ...inputErrors(root),
    ...(violations
      ? placeViolations(root, violations).flatMap((each) => atBlankRows(root, each))
      : fallbackErrors(root)),
  ]) {
    if (!first.has(errorKey(error))) first.set(errorKey(error), error);
  }
  return [...first.values()]
    .map((error) => ({ error, position: positionOf(root, error.id) }))
    .sort((a, b) => (a.position < b.position ? -1 : Number(a.position > b.position)))
    .map(({ error }) => error);
}
