import type { ErrorSchema, Registry, RJSFSchema } from '@rjsf/utils';
import { memo, type ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import type { Json } from '../../lib/json';
import { toYaml } from '../files/to-yaml';
import type { Field } from '../model/field';
import { isMultiline } from '../model/resolve-leaf';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId, labelOf } from './describe-field';
import { FieldBoundary } from './field-boundary';

interface FieldViewProps {
  field: Field;
  level: number;
  registry: Registry;
}

const SCHEMA_TYPES = { object: 'object', list: 'array', boolean: 'boolean' } as const;
const ignore = (): void => {};

function widgetOf(field: Field): string {
  const { kind, schema: merged } = field;
  if (kind === 'boolean') return 'CheckboxWidget';
  if (kind === 'choice') return 'SelectWidget';
  if (kind === 'yaml')
    return field.secret || field.possibleSchemas.holdsSecrets ? 'PasswordWidget' : 'TextareaWidget';
  if (field.secret) return 'PasswordWidget';
  if (isMultiline(field)) return 'TextareaWidget';
  const bounded = merged.limit('minimum') !== undefined && merged.limit('maximum') !== undefined;
  return kind === 'number' && merged.hints.widget === 'slider' && bounded ? 'RangeWidget' : 'TextWidget';
}

/** What the control shows: the text as typed, so that it never changes under the customer's hands. */
function shownValue({ kind, edit, value, initialValue: start }: Field): Json | undefined {
  if (kind !== 'text' && kind !== 'number' && kind !== 'yaml') return value;
  const typed = edit?.yaml?.text ?? edit?.text;
  const given = edit?.value === undefined ? start : edit.value;
  if (typed !== undefined || given === undefined || given === null) return typed ?? '';
  return kind === 'yaml' ? toYaml(given) : String(given);
}

/** Hands one field to RJSF, with a schema of one level: references, branches and defaults are settled already. */
function RjsfField({ field, level, registry }: FieldViewProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const errors = useDisplay(({ errorsAt }) => errorsAt.get(`value${field.id}`));
  const { SchemaField } = registry.fields;
  const { kind, schema: merged } = field;
  const schema: RJSFSchema = {
    type: kind in SCHEMA_TYPES ? SCHEMA_TYPES[kind as keyof typeof SCHEMA_TYPES] : 'string',
    title: labelOf(field, words),
    description: field.role === 'whole-form' ? undefined : merged.description,
  };
  const fixed =
    !errors &&
    field.source === 'default' &&
    field.value !== undefined &&
    merged.parts.some((part) => part.readOnly);
  return (
    SchemaField && (
      <SchemaField
        name={field.name}
        schema={schema}
        uiSchema={{
          'ui:widget': kind === 'object' || kind === 'list' ? undefined : widgetOf(field),
          'ui:placeholder': merged.hints.placeholder,
          'ui:options': { model: field, level },
        }}
        fieldPathId={{ $id: domId(field.id), path: [], name: field.pointer }}
        formData={shownValue(field)}
        errorSchema={{ __errors: errors?.map((error) => describeError(error, field, words)) } as ErrorSchema}
        required={field.required && !field.hasUnfitDefault && !field.redacted}
        readonly={field.locked || fixed}
        registry={registry}
        onChange={(input: Json | undefined) => store.answer(field, input)}
        onBlur={ignore}
        onFocus={ignore}
      />
    )
  );
}

/** Fields that an edit did not touch are the identical objects, so they are not rendered again. */
export const FieldView = memo(function FieldView(props: FieldViewProps): ReactNode {
  const { field } = props;
  const asYaml = (): ReactNode => (
    <RjsfField {...props} field={{ ...field, kind: 'yaml', initialValue: field.value, branchChoices: [] }} />
  );
  return (
    <FieldBoundary fallback={asYaml}>
      <RjsfField {...props} />
    </FieldBoundary>
  );
});
