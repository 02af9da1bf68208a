import type { ErrorSchema, Registry } from '@rjsf/utils';
import { createContext, PureComponent, type ReactNode, useContext, useState } from 'react';
import { type FormMessages, useFormMessages } from '../../i18n/form-messages';
import { type Json, sameJson } from '../../lib/json';
import { parentPointer } from '../../lib/pointer';
import { rememberGenerated } from '../../ui/generated-secrets';
import { chooseValue, resetField } from '../model/changes';
import { type Field, isEditable, isRow } from '../model/field';
import { fieldById, trailTo } from '../model/find-field';
import { distinctLabel } from '../model/layout';
import type { FormError } from '../model/problem';
import { isMultiline } from '../model/resolve-leaf';
import { canGenerate, generateSecret } from '../secrets/generate';
import type { FormStore } from '../store/create-form-store';
import { useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId, labelOf, mustBeAnswered, trailLabel } from './describe-field';
import { formDataOf, schemaOf, uiOptionsOf } from './rjsf-props';

export interface FieldViewProps {
  field: Field;
  errors: readonly FormError[] | undefined;
  /** The level of a heading at this field. */
  level: number;
  /** Replaces the field's own, for a field that is drawn without its sections. */
  label?: string;
  /** The help of the sections that are not drawn. */
  outerHelp?: string;
  /** The worker refuses the field's blank value, by a rule that the page cannot read from its schema. */
  isBlankRefused?: boolean;
  registry: Registry;
}

const FieldContext = createContext<FieldViewProps | undefined>(undefined);

/** The field that a template is rendering. Widgets do not use it: they read only RJSF's props. */
export function useField(): FieldViewProps {
  const view = useContext(FieldContext);
  if (!view) throw new Error('Templates must be inside a FieldView.');
  return view;
}

/** What a field needs from its parent section. Keep it stable: a change re-renders every field in the section. */
export const ParentContext = createContext({
  /** The section is optional and has no value yet, so even its required fields may stay empty. */
  isUnused: false,
  /** The help that all its rows share, which the section shows once. */
  rowHelp: undefined as string | undefined,
  firstItem: 0,
  lastItem: 0,
});

/** Comparing thousands of labels would delay the first paint. */
const MAX_COMPARED_LABELS = 500;

const noop = (): void => {};

function applyInput(store: FormStore, field: Field, input: Json | undefined): void {
  if (field.kind === 'list') {
    const isInitialValue = !field.inDraft && sameJson(input, field.initialValue ?? []);
    store.change(field.id, isInitialValue ? resetField(field) : chooseValue(input));
  } else if (field.kind === 'number' && typeof input === 'number') store.change(field.id, chooseValue(input));
  else store.answer(field, input);
}

function generateFor(store: FormStore, field: Field, messages: FormMessages): string {
  const value = generateSecret(field.schema);
  rememberGenerated({ value, label: trailLabel(trailTo(store.answers.get().root, field.id), messages) });
  return value;
}

/** The field's label, or its key in words if a sibling has the same title. */
function uniqueLabel(store: FormStore, field: Field, messages: FormMessages): string {
  const hasTitle = (field.schema.title ?? field.declaredSchema.title) !== undefined;
  if (field.role !== 'property' || !hasTitle) return labelOf(field, messages);
  const parent = fieldById(store.answers.get().root, parentPointer(field.id));
  const isCompared = parent && parent.children().length <= MAX_COMPARED_LABELS;
  return isCompared ? distinctLabel(parent, field) : labelOf(field, messages);
}

/** Renders one field with RJSF's `SchemaField`, and passes its changes to the store. */
function RjsfField(props: FieldViewProps): ReactNode {
  const { field, errors, label, outerHelp, isBlankRefused, registry } = props;
  const store = useFormStore();
  const messages = useFormMessages();
  const parent = useContext(ParentContext);
  const { SchemaField } = registry.fields;
  const schema = schemaOf(field, label ?? uniqueLabel(store, field, messages), messages);
  if (outerHelp) schema.description = [outerHelp, schema.description ?? []].flat().join('\n');
  const options = uiOptionsOf(field, schema, messages);
  // Once masked, a YAML box stays masked: swapping the widget would lose the focus while the customer types.
  const [wasMasked, setMasked] = useState(false);
  const isYaml = field.kind === 'yaml';
  if (isYaml && !wasMasked && options.widget === 'password') setMasked(true);
  if (isYaml && wasMasked) Object.assign(options, { widget: 'password', holdsSecret: false });
  if (canGenerate(field, isMultiline(field))) options.generate = () => generateFor(store, field, messages);
  if (isRow(field) && schema.description && schema.description === parent.rowHelp) {
    delete schema.description;
    options.describedBy = domId(parentPointer(field.id), 'rows');
  }

  if (!SchemaField) return null;
  return (
    <FieldContext value={props}>
      <SchemaField
        name={field.name}
        schema={schema}
        // A single key, because RJSF copies the options once per `ui:` key, several times for each field.
        uiSchema={{ 'ui:options': options }}
        fieldPathId={{ $id: domId(field.id), path: [], name: field.pointer }}
        formData={formDataOf(field)}
        errorSchema={
          { __errors: errors?.map((error) => describeError(error, field, messages)) } as ErrorSchema
        }
        required={isBlankRefused || (mustBeAnswered(field) && !parent.isUnused)}
        readonly={!isEditable(field)}
        registry={registry}
        onChange={(input: Json | undefined) => applyInput(store, field, input)}
        onBlur={noop}
        onFocus={noop}
      />
    </FieldContext>
  );
}

/**
 * An error boundary: a field that fails to render falls back to a YAML box. It is pure because the model returns the
 * same object for a field that an edit did not touch.
 */
export class FieldView extends PureComponent<FieldViewProps, { failed: boolean }> {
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
