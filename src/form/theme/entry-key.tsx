import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { renameKey } from '../model/changes';
import type { Field } from '../model/field';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId } from './describe-field';

/** The key of a map's row. It has no `name`: the pointer belongs to the value. */
export function EntryKey({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const error = useDisplay(({ errorsAt }) => errorsAt.get(`key${field.id}`))?.[0];
  const id = domId(field.id, 'key');
  return (
    <div className="field">
      <div className="field-head">
        <label className="label" htmlFor={id}>
          {words.key}
        </label>
      </div>
      <input
        className="input"
        id={id}
        value={field.edit?.key ?? field.name}
        readOnly={field.locked}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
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
