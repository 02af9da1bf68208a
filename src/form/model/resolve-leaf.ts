import { type Json, sameJson } from '../../lib/json';
import { REDACTED } from '../schema/evaluator';
import { fits } from '../schema/merged-schema';
import { trimLineEnds, trimText } from '../schema/trim-text';
import { ANY, ARRAY, NULL, OBJECT, STRING } from '../schema/type-set';
import {
  type Answer,
  demandsAnswer,
  type Field,
  isEditable,
  isNoAnswer,
  isRow,
  type Question,
} from './field';
import type { InitialField } from './field-input';
import { missingSecrets, nameOfMissing } from './missing-secrets';
import { type Parsed, parseText } from './parse-text';
import type { Problem } from './problem';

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

function parseTypedText(field: InitialField, text: string, usesDotForThousands: () => boolean): Parsed {
  if (isMultiline(field)) return parseText(text, field.schema, true, usesDotForThousands);
  return parseText(field.secret ? trimLineEnds(text) : text, field.schema, field.secret, usesDotForThousands);
}

function parseEdit(field: InitialField, usesDotForThousands: () => boolean): Parsed | undefined {
  const { edit } = field;
  if (edit?.yaml) return { value: edit.value, problem: edit.yaml.problem };
  // An empty control is also how `""` and `null` are shown, so erasing puts those back.
  const { initialValue } = field;
  const startsEmpty = initialValue === null || (initialValue === '' && field.kind === 'text');
  if (edit?.text === '' && startsEmpty && fits(field.declaredSchema, initialValue))
    return { value: initialValue };
  if (edit?.text !== undefined) return parseTypedText(field, edit.text, usesDotForThousands);
  if (edit?.value === undefined) return undefined;
  // The worker does not check `x-ui.choices`, so an import could otherwise bypass it.
  const { value } = edit;
  const listed = [null, field.initialValue, ...(field.schema.options ?? []).map((option) => option.value)];
  const isNotAnOption = field.kind === 'choice' && !listed.some((each) => sameJson(each, value));
  return { value, problem: isNotAnOption ? { code: 'notListed' } : undefined };
}

/** What a required field or a row sends when left empty: `false`, its only option, `''`, `null`, `{}` or `[]`. */
export function emptyValue(field: Question): Json | undefined {
  const { schema, kind, role } = field;
  const needsValue = field.required || isRow(field) || field.isDiscriminator;
  if (!needsValue || field.redacted || field.hasUnfitDefault) return undefined;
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

function missingSecretsProblem(field: Question, value: Json | undefined): Problem | undefined {
  const names = missingSecrets(field, value).map((path) => nameOfMissing(value ?? null, path));
  return names.length > 0 ? { code: 'missingSecrets', names } : undefined;
}

export function resolveLeaf(field: InitialField, usesDotForThousands: () => boolean): Answer {
  const edited = parseEdit(field, usesDotForThousands);
  const answer = edited ? edited.value : field.initialValue;
  const value = answer !== undefined || edited?.problem || field.locked ? answer : emptyValue(field);
  const changed =
    field.hasSwitchedBranch ||
    field.edit?.cleared === true ||
    (edited !== undefined && (edited.problem !== undefined || !sameJson(answer, field.initialValue)));
  const isMandatory =
    (field.required || field.role === 'entry') &&
    !field.redacted &&
    !field.hasUnfitDefault &&
    isEditable(field);
  const lacksDemandedAnswer = demandsAnswer(field) && isNoAnswer(value);
  const isMissing = lacksDemandedAnswer || (isMandatory && value === undefined);
  const problem =
    edited?.problem ?? (isMissing ? { code: 'required' as const } : missingSecretsProblem(field, value));
  // A default that was put back is a default again. One that was imported is meant, and is sent.
  const isPutBack = !changed && !field.edit?.imported;
  const entered =
    (edited !== undefined && !isPutBack) || field.draft !== undefined || field.prefill !== undefined;
  return {
    value,
    valueToCheck: value === undefined && field.redacted ? REDACTED : value,
    source: changed ? 'customer' : initialSource(field),
    isProvided: edited?.problem !== undefined || (entered && answer !== undefined),
    changed,
    needsAnswer: problem !== undefined || field.keyProblem !== undefined || field.edit?.retype === true,
    lacksDemandedAnswer,
    problem,
    children: NO_CHILDREN,
  };
}
