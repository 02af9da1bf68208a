import type { ReactNode } from 'react';
import { type Field, isContainer } from '../model/field';
import { defaultOf } from '../schema/default-of';
import { MASK, replaceSecrets } from '../schema/replace-secrets';
import { describeValue, domId } from '../view/describe-field';
import { useWords, type Words } from '../view/use-words';

const MAX_SHOWN_DEFAULT = 120;

function noteOn(field: Field, words: Words): string | undefined {
  if (field.edit?.retype) return words.retype;
  if (field.role === 'extra' && !field.redacted) return words.extra;
  if (field.value !== undefined || field.problem) return undefined;
  if (field.excused) return words.ownDefaultApplies;
  const fallback = field.default ?? (field.edit?.cleared ? defaultOf(field.shape).value : undefined);
  if (fallback === undefined || fallback === null || field.required || field.redacted || isContainer(field))
    return undefined;
  const text = describeValue(
    (field.secret ? MASK : replaceSecrets(fallback, field.outline, MASK)) ?? null,
    field,
    words,
  );
  return words.defaultApplies(
    text.length > MAX_SHOWN_DEFAULT ? `${text.slice(0, MAX_SHOWN_DEFAULT)}…` : text,
  );
}

/** What the customer should know about a field's present state. */
export function FieldNotes({ field }: { field: Field }): ReactNode {
  const words = useWords();
  const id = domId(field.id, 'note');
  if (field.redacted && field.value === undefined && !field.edit?.retype) {
    return (
      <p className="help" id={id}>
        <strong className="field-provided">{words.redacted}</strong>{' '}
        {!field.locked && <span>{words.replaceRedacted}</span>}
      </p>
    );
  }
  const note = noteOn(field, words);
  return (
    note && (
      <p className={field.edit?.retype ? 'help field-retype' : 'help'} id={id}>
        {note}
      </p>
    )
  );
}
