import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import type { Field } from '../model/field';
import { domId } from './describe-field';
import { describeNote } from './describe-note';

export function FieldNotes({ field }: { field: Field }): ReactNode {
  const words = useWords();
  const note = describeNote(field, words);
  if (note === undefined) return null;
  const provided = note === words.redacted;
  return (
    <p className={field.edit?.retype ? 'help field-retype' : 'help'} id={domId(field.id, 'note')}>
      {provided ? <strong className="field-provided">{note}</strong> : note}{' '}
      {provided && !field.locked && <span>{words.replaceRedacted}</span>}
    </p>
  );
}
