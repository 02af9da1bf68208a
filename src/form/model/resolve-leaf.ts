import { type Json, sameJson } from '../json/json';
import { REDACTED } from '../schema/matches';
import { ANY, ARRAY, NULL, OBJECT, STRING } from '../schema/type-set';
import { type Basis, type Field, isRow, type Outcome } from './field';
import { type Parsed, parseText } from './parse-text';

const NO_CHILDREN = (): readonly Field[] => [];

export function isMultiline(field: Basis): boolean {
  const { edit, shape, start } = field;
  if (field.kind !== 'text') return false;
  const texts = [start, edit?.value, edit?.text];
  return (
    shape.hints.widget === 'textarea' || texts.some((text) => typeof text === 'string' && /[\r\n]/.test(text))
  );
}

function readEdit(field: Basis, pointGroups: () => boolean): Parsed | undefined {
  const { edit } = field;
  if (edit?.yaml) return { value: edit.value, problem: edit.yaml.problem };
  if (edit?.text !== undefined)
    return parseText(edit.text, field.shape, field.secret || isMultiline(field), pointGroups);
  if (edit?.value === undefined) return undefined;
  // `x-ui.choices` is unknown to the worker, and an import could otherwise get round it.
  const { value } = edit;
  const listed = [null, field.start, ...(field.shape.options ?? []).map((option) => option.value)];
  const unlisted = field.kind === 'choice' && !listed.some((each) => sameJson(each, value));
  return { value, problem: unlisted ? { code: 'notListed' } : undefined };
}

/** What a field that must be present stands for when left empty, if emptiness has a meaning there. */
function emptyValue(field: Basis): Json | undefined {
  const { shape, kind, role } = field;
  if (!(field.required || isRow(field) || field.isTag) || field.redacted || field.excused) return undefined;
  if (kind === 'boolean') return false;
  if (kind === 'choice' && shape.options?.length === 1) return shape.options[0]?.value;
  if (role === 'item' || field.edit?.retype) return undefined;
  if (kind === 'text' && (field.start === '' || (role === 'entry' && shape.types & STRING))) return '';
  if (field.declared.types & NULL && field.declared.types !== ANY) return null;
  if (kind !== 'yaml' || shape.parts.some((part) => part.unresolved)) return undefined;
  return shape.types === OBJECT ? {} : shape.types === ARRAY ? [] : undefined;
}

export function startSource({ draft, prefill, start, default: fallback }: Basis): Outcome['source'] {
  if (draft === undefined) return prefill === undefined ? 'default' : 'seller';
  return prefill === undefined && sameJson(start, fallback) ? 'default' : 'customer';
}

export function resolveLeaf(field: Basis, pointGroups: () => boolean): Outcome {
  const edited = readEdit(field, pointGroups);
  const answer = edited ? edited.value : field.start;
  const value = answer !== undefined || edited?.problem || field.locked ? answer : emptyValue(field);
  const changed =
    field.switched ||
    field.edit?.cleared === true ||
    (edited !== undefined && (edited.problem !== undefined || !sameJson(answer, field.start)));
  const needed =
    (field.required || field.role === 'entry') && !field.redacted && !field.excused && !field.locked;
  const problem =
    edited?.problem ?? (needed && value === undefined ? { code: 'required' as const } : undefined);
  const entered = edited !== undefined || field.draft !== undefined || field.prefill !== undefined;
  return {
    value,
    seen: value === undefined && field.redacted ? REDACTED : value,
    source: changed ? 'customer' : startSource(field),
    supplied: edited?.problem !== undefined || (entered && answer !== undefined),
    changed,
    pending: problem !== undefined || field.keyProblem !== undefined || field.edit?.retype === true,
    problem,
    children: NO_CHILDREN,
  };
}
