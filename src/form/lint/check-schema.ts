import type { RJSFSchema } from '@rjsf/utils';
import type { Json } from '../../lib/json';
import { hasQuestions } from '../model/count-fields';
import type { Form } from '../model/create-form';
import { CONTROLS } from '../schema/controls';
import { explodes } from '../schema/explodes';
import type { MergedSchema } from '../schema/merged-schema';
import type { SchemaNote } from '../schema/normalise-schema';
import { NULL, NUMBER, OBJECT, typeNames } from '../schema/type-set';
import { checkDefaults } from './check-defaults';
import { checkKeywords } from './check-keywords';
import { checkSecret } from './check-secret';
import { type Finding, inSchema } from './finding';
import { type Declaration, listDeclarations } from './list-declarations';

/** An address can carry a password or a token. */
const withoutCredentials = (target: string): string =>
  target.replace(/^([\w+.-]*:?\/\/)[^/#]*@/, '$1').replace(/^([^#?]*)\?[^#]*/, '$1');

/** What the form noticed while reading the schema, and works around. */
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
  const holder = own.parts.find((part) => part.hints?.widget === 'slider');
  if (!holder || schema.hints.widget !== 'slider') return [];
  if (schema.types & ~(NUMBER | NULL) || schema.options) {
    return [inSchema('warning', holder.at, { kind: 'misplaced-slider' })];
  }
  const bounded = (schema.limit('minimum') ?? Number.NaN) <= (schema.limit('maximum') ?? Number.NaN);
  return bounded ? [] : [inSchema('warning', holder.at, { kind: 'unbounded-slider' })];
}

function checkWidget({ own, schema }: Declaration): Finding[] {
  const { widget } = schema.hints;
  const holder = own.parts.find((part) => part.hints?.widget === widget);
  // A slider has findings of its own, and `password` makes any field a secret.
  if (!widget || !holder || widget === 'slider' || widget === 'password') return [];
  const choices = ({ options }: MergedSchema): RJSFSchema => ({ enum: options?.map(({ value }) => value) });
  const suits = CONTROLS[widget]?.({
    ...choices(schema),
    type: typeNames(schema.types) as RJSFSchema['type'],
    format: schema.parts.find((part) => part.checks.format)?.checks.format,
    items: schema.item(0).options && choices(schema.item(0)),
  });
  return suits ? [] : [inSchema('warning', holder.at, { kind: 'misplaced-widget', widget })];
}

/** Reports the outermost object whose references expand to too many fields. The root is always drawn. */
function checkSize({ own, schema, possibleSchemas, parent }: Declaration): Finding[] {
  if (!parent || !(schema.types & OBJECT) || !explodes(possibleSchemas)) return [];
  if (parent.parent && explodes(parent.possibleSchemas)) return [];
  return [inSchema('error', own.parts[0]?.at ?? '', { kind: 'exploding-references' })];
}

export function checkSchema(form: Form, document: Json): Finding[] {
  const { schema } = form;
  if (!schema.ok) return [inSchema('error', '', { kind: 'unusable-schema' })];
  const { declarations, complete } = listDeclarations(schema.root);
  return [
    ...schema.notes.map(checkNote),
    ...checkDefaults(declarations),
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
