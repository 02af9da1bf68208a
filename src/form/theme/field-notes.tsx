import {
  type DescriptionFieldProps,
  errorId,
  type FieldErrorProps,
  type FieldHelpProps,
  helpId,
} from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { includeSection } from '../model/changes';
import type { Field } from '../model/field';
import { useFormStore } from '../store/form-context';
import { useField } from './field-view';

/** Always text: a seller's description is never read as HTML or Markdown. */
export function DescriptionFieldTemplate({ id, description }: DescriptionFieldProps): ReactNode {
  if (!description) return null;
  return (
    <p className="help field-description" id={id} dir="auto">
      {description}
    </p>
  );
}

export function FieldErrorTemplate({ errors, fieldPathId }: FieldErrorProps): ReactNode {
  if (!errors?.length) return null;
  return (
    <p className="error" id={errorId(fieldPathId)}>
      {errors.join(' ')}
    </p>
  );
}

/** Our note on the field's present state, such as which default applies. */
export function FieldHelpTemplate({ help, fieldPathId }: FieldHelpProps): ReactNode {
  const words = useWords();
  const { field } = useField();
  const provided = help === words.redacted;
  if (!help) return null;
  return (
    <p className={field.edit?.retype ? 'help field-retype' : 'help'} id={helpId(fieldPathId)}>
      {provided ? <strong className="field-provided">{help}</strong> : help}{' '}
      {provided && !field.locked && <span>{words.replaceRedacted}</span>}
    </p>
  );
}

/** An optional section shows its defaults without sending them, which the customer could not otherwise tell. */
export function UnusedNote({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const unused =
    field.kind === 'object' && (field.value ?? undefined) === undefined && !field.locked && !field.redacted;
  if (!unused || !field.children().some((child) => child.isDiscriminator || child.default !== undefined))
    return null;
  return (
    <p className="help">
      {words.unusedSection}{' '}
      <Button
        small
        variant="link"
        onClick={() => {
          store.change(field.id, includeSection);
          store.display.set({ focus: { id: field.id } });
        }}
      >
        {words.useSection}
      </Button>
    </p>
  );
}
