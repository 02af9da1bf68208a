import { descriptionId, errorId, type WidgetProps } from '@rjsf/utils';
import { useWords } from '../../../i18n/use-words';
import { isRow } from '../../model/field';
import { domId } from '../describe-field';
import { describeNote } from '../describe-note';
import { fieldOptions } from '../field-options';

interface ControlAttributes {
  id: string;
  name: string | undefined;
  'aria-invalid': true | undefined;
  'aria-required': true | undefined;
  'aria-describedby': string | undefined;
}

/** What every native control carries: its pointer as `name`, and its state for a screen reader. */
export function useControlAttributes({
  id,
  htmlName,
  rawErrors,
  required,
  schema,
  uiSchema,
}: WidgetProps): ControlAttributes {
  const { model: field } = fieldOptions(uiSchema);
  const invalid = Boolean(rawErrors?.length);
  const note = describeNote(field, useWords());
  const describedBy = [
    invalid && errorId(id),
    schema.description && !isRow(field) && descriptionId(id),
    field.locked && domId(field.id, 'lock'),
    note && domId(field.id, 'note'),
  ];
  return {
    id,
    name: htmlName,
    'aria-invalid': invalid || undefined,
    'aria-required': (required && field.kind !== 'boolean') || undefined,
    'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
  };
}

/** Settings are names and addresses, which a keyboard must not capitalise or correct. */
export const VERBATIM = {
  autoComplete: 'off',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

export function rowsFor(text: string, least: number): number {
  return Math.min(14, Math.max(least, text.split('\n', 14).length));
}
