import type { FieldTemplateProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { isContainer } from '../model/field';
import { useFormStore } from '../store/form-context';
import { BranchSelect } from './branch-select';
import { EntryKey } from './entry-key';
import { FieldActions } from './field-actions';
import { FieldNotes } from './field-notes';
import { fieldOptions } from './field-options';
import { Section } from './section';
import { UnusedNote } from './unused-note';
import { useFolds } from './use-folds';

function ContainerTemplate({
  label,
  description,
  errors,
  rawErrors,
  uiSchema,
  children,
}: FieldTemplateProps): ReactNode {
  const { model: field, level } = fieldOptions(uiSchema);
  const actions = <FieldActions field={field} label={label} invalid={Boolean(rawErrors?.length)} />;
  return (
    <Section
      id={field.id}
      title={label}
      level={level}
      folds={useFolds(field)}
      pending={field.needsAnswer}
      actions={actions}
    >
      {description}
      <FieldNotes field={field} />
      {errors}
      {field.role === 'entry' && <EntryKey field={field} />}
      <BranchSelect field={field} />
      {children}
      <UnusedNote field={field} />
    </Section>
  );
}

function ControlTemplate(props: FieldTemplateProps): ReactNode {
  const { id, label, description, errors, rawErrors, required, readonly, uiSchema, children } = props;
  const { model: field } = fieldOptions(uiSchema);
  const { large } = useFormStore();
  const words = useWords();
  const isEntry = field.role === 'entry';
  // Whichever is the exception gets the mark: in a large form nearly everything is optional.
  const marked = field.role === 'property' && !readonly && !field.redacted && Boolean(required) === large;
  const control = (
    <div className="field">
      <div className="field-head">
        {field.kind === 'boolean' && children}
        <label className="label" id={`${id}-label`} htmlFor={id} dir="auto">
          {isEntry ? words.value : label}
        </label>
        {marked && field.kind !== 'boolean' && (
          <span className="field-mark">{large ? words.required : words.optional}</span>
        )}
        <FieldActions field={field} label={label} invalid={Boolean(rawErrors?.length)} />
      </div>
      {!isEntry && field.role !== 'item' && description}
      {field.kind !== 'boolean' && children}
      {errors}
      <FieldNotes field={field} />
    </div>
  );
  if (!isEntry && field.branchChoices.length === 0) return control;
  return (
    <fieldset className={isEntry ? 'form-entry' : 'form-variant'} aria-label={isEntry ? label : undefined}>
      {isEntry && <EntryKey field={field} />}
      <BranchSelect field={field} />
      {control}
    </fieldset>
  );
}

export function FieldTemplate(props: FieldTemplateProps): ReactNode {
  const field = fieldOptions(props.uiSchema)?.model;
  // The root has no model here: it follows the store, and its title and description are not shown.
  if (!field) return props.children;
  return isContainer(field) ? <ContainerTemplate {...props} /> : <ControlTemplate {...props} />;
}
