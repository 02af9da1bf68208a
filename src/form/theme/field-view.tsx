import type { ErrorSchema, Registry } from '@rjsf/utils';
import { Component, createContext, memo, type ReactNode, useContext, useState } from 'react';
import { useWords, type Words } from '../../i18n/use-words';
import { type Json, sameJson } from '../../lib/json';
import { parentPointer } from '../../lib/pointer';
import { rememberGenerated } from '../../ui/generated-secrets';
import { chooseValue, resetField } from '../model/changes';
import { type Field, isEditable, isRow } from '../model/field';
import { fieldById, trailTo } from '../model/find-field';
import { canGenerate, generateSecret } from '../model/generate-secret';
import { distinctLabel, isChoiceSet } from '../model/layout';
import type { FormStore } from '../store/create-form-store';
import { useDisplay, useFormStore } from '../store/form-context';
import type { FormError } from '../validation/form-error';
import { describeError } from './describe-error';
import { domId, mustBeAnswered, trailLabel } from './describe-field';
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

/** What a field needs to know of the section around it. It changes rarely, since every field in it renders again. */
export const ParentContext = createContext({
  /** An optional section that nothing has put to use, so that even its required fields may stay empty. */
  isUnused: false,
  /** The help that its rows share, which it shows once. */
  rowHelp: undefined as string | undefined,
  firstItem: 0,
  lastItem: 0,
});

/** Comparing thousands of labels would delay the first paint. */
const MAX_COMPARED = 500;

const ignore = (): void => {};

function takeAnswer(store: FormStore, field: Field, input: Json | undefined): void {
  if (field.kind === 'list') {
    const isAsBefore = sameJson(input, field.initialValue ?? []);
    store.change(field.id, isAsBefore ? resetField(field) : chooseValue(input));
  } else if (field.kind === 'number' && typeof input === 'number') store.change(field.id, chooseValue(input));
  else store.answer(field, input);
}

function generateFor(store: FormStore, field: Field, words: Words): string {
  const value = generateSecret(field.schema);
  rememberGenerated({ value, label: trailLabel(trailTo(store.answers.get().root, field.id), words) });
  return value;
}

/** A set of checkboxes has no rows on the page, so it shows their errors too. */
function useErrors(field: Field): readonly FormError[] | undefined {
  const shown = isChoiceSet(field) ? [field, ...field.children()] : [field];
  return useDisplay(({ errorsAt }) => shown.map(({ id }) => errorsAt.get(`value${id}`)).find(Boolean));
}

/** Hands one field to RJSF, and what its widget reports to the store. */
function RjsfField(props: FieldViewProps): ReactNode {
  const { field, registry } = props;
  const store = useFormStore();
  const words = useWords();
  const parent = useContext(ParentContext);
  const errors = useErrors(field);
  const { SchemaField } = registry.fields;
  const schema = schemaOf(field, words);
  const section = field.role === 'property' && fieldById(store.answers.get().root, parentPointer(field.id));
  if (section && section.children().length <= MAX_COMPARED) schema.title = distinctLabel(section, field);
  const uiSchema = uiSchemaOf(field, schema, words);
  // A YAML box that was masked stays so: another control would take the focus away from the typing.
  const [wasMasked, setMasked] = useState(false);
  const isBox = field.kind === 'yaml';
  if (isBox && !wasMasked && uiSchema['ui:widget'] === 'password') setMasked(true);
  if (isBox && wasMasked) uiSchema['ui:widget'] = 'password';
  if (canGenerate(field)) uiSchema['ui:generate'] = () => generateFor(store, field, words);
  if (isRow(field) && schema.description && schema.description === parent.rowHelp) {
    delete schema.description;
    uiSchema['ui:describedBy'] = domId(parentPointer(field.id), 'rows');
  }

  if (!SchemaField) return null;
  return (
    <FieldContext value={props}>
      <SchemaField
        name={field.name}
        schema={schema}
        uiSchema={uiSchema}
        fieldPathId={{ $id: domId(field.id), path: [], name: field.pointer }}
        formData={formDataOf(field)}
        errorSchema={{ __errors: errors?.map((error) => describeError(error, field, words)) } as ErrorSchema}
        required={mustBeAnswered(field) && !parent.isUnused}
        readonly={!isEditable(field)}
        registry={registry}
        onChange={(input: Json | undefined) => takeAnswer(store, field, input)}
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
