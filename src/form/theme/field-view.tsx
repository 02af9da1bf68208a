import type { ErrorSchema, Registry } from '@rjsf/utils';
import { Component, createContext, memo, type ReactNode, useContext } from 'react';
import { useWords } from '../../i18n/use-words';
import type { Json } from '../../lib/json';
import { chooseValue } from '../model/changes';
import type { Field } from '../model/field';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId } from './describe-field';
import { formDataOf, schemaOf, uiSchemaOf } from './rjsf-props';

interface FieldViewProps {
  field: Field;
  /** The level of a heading at this field. */
  level: number;
  registry: Registry;
}

const FieldContext = createContext<FieldViewProps | undefined>(undefined);

/** The field that a template is drawing. Widgets do not use it: they read only RJSF's props. */
export function useField(): FieldViewProps {
  const view = useContext(FieldContext);
  if (!view) throw new Error('Templates must be inside a FieldView.');
  return view;
}

const ignore = (): void => {};

/** Hands one field to RJSF, and what its widget reports to the store. */
function RjsfField(props: FieldViewProps): ReactNode {
  const { field, registry } = props;
  const store = useFormStore();
  const words = useWords();
  const errors = useDisplay(({ errorsAt }) => errorsAt.get(`value${field.id}`));
  const { SchemaField } = registry.fields;
  const schema = schemaOf(field, words);
  const fixed =
    !errors &&
    field.source === 'default' &&
    field.value !== undefined &&
    field.schema.parts.some((part) => part.readOnly);

  /** Text is parsed as if typed, but a widget may also report a number that needs no parsing. */
  function answer(input: Json | undefined): void {
    if (typeof input === 'number' && field.kind === 'number') store.change(field.id, chooseValue(input));
    else store.answer(field, input);
  }

  if (!SchemaField) return null;
  return (
    <FieldContext value={props}>
      <SchemaField
        name={field.name}
        schema={schema}
        uiSchema={uiSchemaOf(field, schema, words)}
        fieldPathId={{ $id: domId(field.id), path: [], name: field.pointer }}
        formData={formDataOf(field)}
        errorSchema={{ __errors: errors?.map((error) => describeError(error, field, words)) } as ErrorSchema}
        required={field.required && !field.hasUnfitDefault && !field.redacted}
        readonly={field.locked || fixed}
        registry={registry}
        onChange={answer}
        onBlur={ignore}
        onFocus={ignore}
      />
    </FieldContext>
  );
}

/** A field that fails to render becomes a YAML box, and the rest of the form carries on. */
class FieldBoundary extends Component<FieldViewProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    const { field } = this.props;
    if (!this.state.failed) return <RjsfField {...this.props} />;
    const asYaml: Field = { ...field, kind: 'yaml', initialValue: field.value, branchChoices: [] };
    return <RjsfField {...this.props} field={asYaml} />;
  }
}

/** Fields that an edit did not touch are the identical objects, so they are not rendered again. */
export const FieldView = memo(FieldBoundary);
