import type { FieldTemplateProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { renameKey } from '../model/changes';
import { type Field, isContainer } from '../model/field';
import { useDisplay, useFormStore } from '../store/form-context';
import { BranchSelect } from './branch-select';
import { describeError } from './describe-error';
import { domId } from './describe-field';
import { FieldActions } from './field-actions';
import { UnusedNote } from './field-notes';
import { useField } from './field-view';
import { Section } from './section';
import { VERBATIM } from './widgets/control-props';

/** The key of a map's row. It has no `name`: the pointer belongs to the value. */
function EntryKey({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const error = useDisplay(({ errorsAt }) => errorsAt.get(`key${field.id}`))?.[0];
  const id = domId(field.id, 'key');
  return (
    <div className="field">
      <label className="field-head label" htmlFor={id}>
        {words.key}
      </label>
      <input
        className="input"
        id={id}
        value={field.edit?.key ?? field.name}
        readOnly={field.locked}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        {...VERBATIM}
        dir="auto"
        onChange={(event) => store.change(field.id, renameKey(event.target.value))}
      />
      {error && (
        <p className="error" id={`${id}-error`}>
          {describeError(error, field, words)}
        </p>
      )}
    </div>
  );
}

function ContainerTemplate(props: FieldTemplateProps): ReactNode {
  const { label, description, help, errors, rawErrors, children } = props;
  const { field, level } = useField();
  const actions = <FieldActions field={field} label={label} invalid={Boolean(rawErrors?.length)} />;
  return (
    <Section block={field} title={label} level={level} actions={actions}>
      {description}
      {help}
      {errors}
      {field.role === 'entry' && <EntryKey field={field} />}
      <BranchSelect field={field} />
      {children}
      <UnusedNote field={field} />
    </Section>
  );
}

function ControlTemplate(props: FieldTemplateProps): ReactNode {
  const { id, label, description, help, errors, rawErrors, required, readonly, children } = props;
  const { field } = useField();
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
      {description}
      {field.kind !== 'boolean' && children}
      {errors}
      {help}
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
  const { field } = useField();
  return isContainer(field) ? <ContainerTemplate {...props} /> : <ControlTemplate {...props} />;
}
