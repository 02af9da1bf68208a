import { type Json, sameJson } from '../../lib/json';
import { REDACTED } from '../schema/evaluator';
import { hasInvisible, trimLineEnds, trimText } from '../schema/trim-text';
import { ANY, ARRAY, NULL, OBJECT, STRING } from '../schema/type-set';
import { type Answer, type Field, isEditable, isRow, type Question } from './field';
import type { InitialField } from './field-input';
import { type Parsed, parseText } from './parse-text';

const NO_CHILDREN = (): readonly Field[] => [];

const spansLines = (text: Json | undefined): boolean => typeof text === 'string' && /[\r\n]/.test(text);

/** One line that was pasted with its line end is still one line. */
export function isMultiline({ kind, edit, schema, initialValue }: Question): boolean {
  if (kind !== 'text') return false;
  return (
    schema.hints.widget === 'textarea' ||
    [initialValue, edit?.value, trimText(edit?.text ?? '')].some(spansLines)
  );
}

/** What the customer cannot see in a line that they typed, and that is sent all the same. */
export function unseenCharacters(field: Field): 'outerSpace' | 'invisible' | undefined {
  const { value } = field;
  if (
    typeof value !== 'string' ||
    field.edit?.text === undefined ||
    field.kind !== 'text' ||
    isMultiline(field)
  )
    return undefined;
  if (value.trim() !== value) return 'outerSpace';
  // Joiners between other scripts' letters, and within emoji, belong there.
  return hasInvisible(value.replace(/([^ -~])[\u200c\u200d](?=[^ -~])/g, '$1')) ? 'invisible' : undefined;
}

function readText(field: InitialField, text: string, pointGroups: () => boolean): Parsed {
  if (isMultiline(field)) return parseText(text, field.schema, true, pointGroups);
  return parseText(field.secret ? trimLineEnds(text) : text, field.schema, field.secret, pointGroups);
}

function readEdit(field: InitialField, pointGroups: () => boolean): Parsed | undefined {
  const { edit } = field;
  if (edit?.yaml) return { value: edit.value, problem: edit.yaml.problem };
  if (edit?.text !== undefined) return readText(field, edit.text, pointGroups);
  if (edit?.value === undefined) return undefined;
  // `x-ui.choices` is unknown to the worker, and an import could otherwise get round it.
  const { value } = edit;
  const listed = [null, field.initialValue, ...(field.schema.options ?? []).map((option) => option.value)];
  const unlisted = field.kind === 'choice' && !listed.some((each) => sameJson(each, value));
  return { value, problem: unlisted ? { code: 'notListed' } : undefined };
}

/** What a required field or a row sends when left empty: `false`, its only option, `''`, `null`, `{}` or `[]`. */
export function emptyValue(field: Question): Json | undefined {
  const { schema, kind, role } = field;
  if (!(field.required || isRow(field) || field.isDiscriminator) || field.redacted || field.hasUnfitDefault)
    return undefined;
  if (kind === 'boolean') return false;
  if (kind === 'choice' && schema.options?.length === 1) return schema.options[0]?.value;
  if (role === 'item' || field.edit?.retype) return undefined;
  if (kind === 'text' && (field.initialValue === '' || (role === 'entry' && schema.types & STRING)))
    return '';
  if (field.declaredSchema.types & NULL && field.declaredSchema.types !== ANY) return null;
  if (kind !== 'yaml' || schema.parts.some((part) => part.unresolved)) return undefined;
  return schema.types === OBJECT ? {} : schema.types === ARRAY ? [] : undefined;
}

export function initialSource(field: InitialField): Answer['source'] {
  const { draft, prefill } = field;
  if (draft === undefined) return prefill === undefined ? 'default' : 'seller';
  return prefill === undefined && sameJson(field.initialValue, field.default) ? 'default' : 'customer';
}

export function resolveLeaf(field: InitialField, pointGroups: () => boolean): Answer {
  const edited = readEdit(field, pointGroups);
  const answer = edited ? edited.value : field.initialValue;
  const value = answer !== undefined || edited?.problem || field.locked ? answer : emptyValue(field);
  const changed =
    field.switched ||
    field.edit?.cleared === true ||
    (edited !== undefined && (edited.problem !== undefined || !sameJson(answer, field.initialValue)));
  const needed =
    (field.required || field.role === 'entry') &&
    !field.redacted &&
    !field.hasUnfitDefault &&
    isEditable(field);
  const problem =
    edited?.problem ?? (needed && value === undefined ? { code: 'required' as const } : undefined);
  const entered = edited !== undefined || field.draft !== undefined || field.prefill !== undefined;
  return {
    value,
    valueToCheck: value === undefined && field.redacted ? REDACTED : value,
    source: changed ? 'customer' : initialSource(field),
    isProvided: edited?.problem !== undefined || (entered && answer !== undefined),
    changed,
    needsAnswer: problem !== undefined || field.keyProblem !== undefined || field.edit?.retype === true,
    problem,
    children: NO_CHILDREN,
  };
}
