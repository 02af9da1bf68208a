import type { RJSFSchema } from '@rjsf/utils';
import { type Json, sameJson } from '../../lib/json';
import { hasQuestions } from '../model/count-fields';
import type { Form } from '../model/create-form';
import { CONTROLS } from '../schema/controls';
import { defaultOf, type MergedSchema } from '../schema/merged-schema';
import type { SchemaNote } from '../schema/normalise-schema';
import { hasTooManyFields } from '../schema/possible-schemas';
import { createSchema, type Schema } from '../schema/schema';
import { NULL, NUMBER, OBJECT, STRING, typeNames } from '../schema/type-set';
import { textRowOf } from '../secrets/mark-properties';
import { createChecker } from '../validation/create-checker';
import { problemOf } from '../validation/place-violations';
import { checkKeywords } from './check-keywords';
import { type Finding, inSchema, withoutConstant } from './finding';
import { type Declaration, listDeclarations } from './list-declarations';

/** An address can carry a password or a token. */
const withoutCredentials = (target: string): string =>
  target.replace(/^([\w+.-]*:?\/\/)[^/#]*@/, '$1').replace(/^([^#?]*)\?[^#]*/, '$1');

/** Turns a note from `normaliseSchema` into a finding. */
function checkNote({ kind, at, detail }: SchemaNote): Finding {
  switch (kind) {
    case 'unknown-widget':
      return inSchema('warning', at, { kind, widget: detail });
    case 'foreign-pattern':
      return inSchema('warning', at, { kind, pattern: detail });
    case 'reference-loop':
      return inSchema('error', at, { kind });
    case 'unresolved-reference':
      return detail.startsWith('#')
        ? inSchema('error', at, { kind: 'broken-reference', target: detail })
        : inSchema('warning', at, { kind: 'remote-reference', target: withoutCredentials(detail) });
  }
}

function checkSlider({ own, schema }: Declaration): Finding[] {
  const declaringPart = own.parts.find((part) => part.hints?.widget === 'slider');
  if (!declaringPart || schema.hints.widget !== 'slider') return [];
  if (schema.types & ~(NUMBER | NULL) || schema.options) {
    return [inSchema('warning', declaringPart.at, { kind: 'misplaced-slider' })];
  }
  const isBounded = (schema.limit('minimum') ?? Number.NaN) <= (schema.limit('maximum') ?? Number.NaN);
  return isBounded ? [] : [inSchema('warning', declaringPart.at, { kind: 'unbounded-slider' })];
}

function checkWidget({ own, schema }: Declaration): Finding[] {
  const { widget } = schema.hints;
  const declaringPart = own.parts.find((part) => part.hints?.widget === widget);
  // A slider has findings of its own, and `password` makes any field a secret.
  if (!widget || !declaringPart || widget === 'slider' || widget === 'password') return [];
  const choices = ({ options }: MergedSchema): RJSFSchema => ({ enum: options?.map(({ value }) => value) });
  const isSuitable = CONTROLS[widget]?.({
    ...choices(schema),
    type: typeNames(schema.types) as RJSFSchema['type'],
    format: schema.parts.find((part) => part.checks.format)?.checks.format,
    items: schema.item(0).options && choices(schema.item(0)),
  });
  return isSuitable ? [] : [inSchema('warning', declaringPart.at, { kind: 'misplaced-widget', widget })];
}

/** Reports the outermost object whose references expand to too many fields. The root is always rendered. */
function checkSize({ own, schema, possibleSchemas, parent }: Declaration): Finding[] {
  if (!parent || !(schema.types & OBJECT) || !hasTooManyFields(possibleSchemas)) return [];
  if (parent.parent && hasTooManyFields(parent.possibleSchemas)) return [];
  return [inSchema('error', own.parts[0]?.at ?? '', { kind: 'exploding-references' })];
}

/** The form masks such a field, but the platform redacts only a pre-fill that the schema marks. */
function checkSecret({ role, own, possibleSchemas, parent }: Declaration): Finding[] {
  const named = own.parts.find((part) => part.secretByName);
  const isMarked = parent?.secret || possibleSchemas.parts.some((part) => part.secret);
  if (role !== 'field' || !named || !possibleSchemas.secret || isMarked) return [];
  return [inSchema('warning', (textRowOf(named) ?? named).at, { kind: 'unmarked-secret' })];
}

/** Charts write `null` or `{}` for "no default", and a generator may write a computed default as its source text. */
function meansNoDefault(value: Json, schema: MergedSchema): boolean {
  if (value === null || sameJson(value, {})) return true;
  return typeof value === 'string' && !(schema.types & STRING) && /[({[]/.test(value);
}

/** A single part needs no `allOf` wrapper. */
function asOneSchema({ parts }: MergedSchema): Schema {
  return parts.length === 1 && parts[0] ? parts[0] : createSchema({ all: [...parts] });
}

function checkDefaults(declarations: readonly Declaration[], isKcl: boolean): Finding[] {
  const unfitByPart = new Map<Schema, MergedSchema>();
  for (const { own, schema } of declarations) {
    const declaringPart = schema.parts.find((part) => part.default !== undefined);
    if (declaringPart && own.parts.includes(declaringPart) && defaultOf(schema).unfit)
      unfitByPart.set(declaringPart, schema);
  }
  if (unfitByPart.size === 0) return [];

  // `defaultOf` says which defaults are invalid. One call to the full checker says why.
  const unfit = [...unfitByPart].map(([declaringPart, schema]) => ({
    at: declaringPart.at,
    value: declaringPart.default ?? null,
    schema,
  }));
  const combined = createSchema({
    properties: new Map(unfit.map(({ schema }, index) => [`${index}`, asOneSchema(schema)])),
  });
  const violations = createChecker(
    combined,
    true,
  )(Object.fromEntries(unfit.map(({ value }, index) => [index, value])));
  const reasons = new Map(
    violations
      .filter(({ path, key, branches }) => path.length === 1 && key === undefined && !branches)
      .reverse()
      .map((violation) => [Number(violation.path[0]), withoutConstant(problemOf(violation))]),
  );
  return unfit.map(({ at, value, schema }, index) =>
    inSchema(meansNoDefault(value, schema) ? 'warning' : 'error', at, {
      kind: 'unfit-default',
      // In a KCL export, `null` stands for a computed default, so its type is not the reason.
      problem: isKcl && value === null ? undefined : reasons.get(index),
    }),
  );
}

export function checkSchema(form: Form, document: Json): Finding[] {
  const { schema } = form;
  if (!schema.ok) return [inSchema('error', '', { kind: 'unusable-schema' })];
  const { declarations, complete } = listDeclarations(schema.root);
  return [
    ...schema.notes.map(checkNote),
    ...checkDefaults(declarations, schema.isKcl),
    ...declarations.flatMap((declaration) => [
      ...checkSecret(declaration),
      ...checkSlider(declaration),
      ...checkWidget(declaration),
      ...checkSize(declaration),
    ]),
    ...checkKeywords(schema.root, document),
    ...(hasQuestions(form.resolve()) ? [] : [inSchema('warning', '', { kind: 'no-fields' })]),
    ...(complete ? [] : [inSchema('warning', '', { kind: 'cut-short' })]),
  ];
}
