import {
  type ClipboardEvent,
  type ComponentProps,
  type InputEvent,
  type ReactNode,
  type SyntheticEvent,
  useContext,
} from 'react';
import { useWords } from '../../i18n/use-words';
import { parentPointer } from '../../lib/pointer';
import { Icon, type IconName } from '../../ui/icon';
import { moveRow, renameKey } from '../model/changes';
import { type Field, isContainer, isEditable } from '../model/field';
import { fieldById } from '../model/find-field';
import { pastedEntries, pastedItems, pasteRows } from '../model/pasted-rows';
import type { FormStore } from '../store/create-form-store';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId } from './describe-field';
import { ParentContext } from './field-view';
import { VERBATIM } from './widgets/control-props';

type PasteHandlers = Pick<ComponentProps<'div'>, 'onPasteCapture' | 'onBeforeInputCapture'>;

const parentOf = (store: FormStore, row: Field): Field | undefined =>
  fieldById(store.answers.get().root, parentPointer(row.id));

/** Turns lines that are pasted into a map's key, or into an item of a list, into rows. */
export function rowPasteHandlers(store: FormStore, row: Field): PasteHandlers {
  function paste(event: SyntheticEvent, pasted: string): void {
    const box = event.target;
    if (!(box instanceof HTMLInputElement) || !box.name === (row.role === 'item') || !isEditable(row)) return;
    const rows = (row.role === 'item' ? pastedItems : pastedEntries)(pasted.replace(/\r\n?/g, '\n'));
    const replaces = (box.selectionEnd ?? 0) - (box.selectionStart ?? 0) === box.value.length;
    // One line pasted into the middle of a key is part of that key, and a section has no box for a value.
    if (!rows || (rows.length === 1 && !replaces) || (isContainer(row) && rows.some((each) => each.text)))
      return;
    store.typing.flush();
    const parent = parentOf(store, row);
    if (!parent) return;
    event.preventDefault();
    event.stopPropagation();
    store.change(parent.id, pasteRows(parent, row, rows, replaces));
  }

  return {
    onPasteCapture: (event: ClipboardEvent) => paste(event, event.clipboardData.getData('text/plain')),
    // Dropped text, and the clipboard of a phone's keyboard, do not come as a paste.
    onBeforeInputCapture: (event: InputEvent) => /[\r\n]./.test(event.data ?? '') && paste(event, event.data),
  };
}

/** The key of a map's row. It has no `name`: the pointer belongs to the value. */
export function EntryKey({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const error = useDisplay(({ errorsAt }) => errorsAt.get(`key${field.id}`))?.[0];
  const id = domId(field.id, 'key');
  return (
    <div className="field" {...rowPasteHandlers(store, field)}>
      <label className="field-head label" htmlFor={id}>
        {words.key}
      </label>
      <input
        className="input"
        id={id}
        value={field.edit?.key ?? field.name}
        readOnly={!isEditable(field)}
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

interface RowButtonProps {
  icon: IconName;
  label: string;
  /** Without it the button is off. Unlike a `disabled` one, it keeps the focus when its row reaches the end. */
  onClick: (() => void) | undefined;
}

function RowButton({ icon, label, onClick }: RowButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="row-button"
      title={label}
      aria-label={label}
      aria-disabled={!onClick || undefined}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

/** Move up, Move down and Remove. */
export function RowActions({ field, label }: { field: Field; label: string }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const { firstItem, lastItem } = useContext(ParentContext);
  if (!isEditable(field)) return null;
  const position = Number(field.name);

  function move(by: -1 | 1): void {
    const list = parentOf(store, field);
    if (list) store.change(list.id, moveRow(list, field.segment, by));
  }

  return (
    <span className="row-actions">
      {field.role === 'item' && lastItem > firstItem && (
        <>
          <RowButton
            icon="up"
            label={words.moveUp(label)}
            onClick={position > firstItem ? () => move(-1) : undefined}
          />
          <RowButton
            icon="down"
            label={words.moveDown(label)}
            onClick={position < lastItem ? () => move(1) : undefined}
          />
        </>
      )}
      <RowButton icon="cross" label={words.removeRow(label)} onClick={() => store.removeRow(field)} />
    </span>
  );
}
