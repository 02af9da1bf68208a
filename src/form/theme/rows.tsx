import {
  type ClipboardEvent,
  type ComponentProps,
  type InputEvent,
  type ReactNode,
  type SyntheticEvent,
  useContext,
} from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { parentPointer } from '../../lib/pointer';
import { Icon, type IconName } from '../../ui/icon';
import { moveRow, renameKey } from '../model/changes';
import { type Field, isContainer, isEditable } from '../model/field';
import { fieldById } from '../model/find-field';
import { pastedEntries, pastedItems, pasteRows } from '../model/pasted-rows';
import type { FormStore } from '../store/create-form-store';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from './describe-error';
import { domId, labelOf } from './describe-field';
import { NamedButton } from './field-actions';
import { ParentContext } from './field-view';
import { NO_AUTOCORRECT } from './widgets/control-props';

type PasteHandlers = Pick<ComponentProps<'div'>, 'onPasteCapture' | 'onBeforeInputCapture'>;

const parentOf = (store: FormStore, row: Field): Field | undefined =>
  fieldById(store.answers.get().root, parentPointer(row.id));

/** Turns lines that are pasted into a map's key, or into an item of a list, into rows. */
export function rowPasteHandlers(store: FormStore, row: Field): PasteHandlers {
  function paste(event: SyntheticEvent, pasted: string): void {
    const input = event.target;
    if (!(input instanceof HTMLInputElement) || !isEditable(row)) return;
    const isItem = row.role === 'item';
    const isValueInput = input.name !== '';
    const isWrongInputForPaste = isItem ? !isValueInput : isValueInput;
    if (isWrongInputForPaste) return;
    const rows = (isItem ? pastedItems : pastedEntries)(pasted.replace(/\r\n?/g, '\n'));
    const replacesAll = (input.selectionEnd ?? 0) - (input.selectionStart ?? 0) === input.value.length;
    // One line pasted into the middle of a key is part of that key.
    if (!rows || (rows.length === 1 && !replacesAll)) return;
    // A row that is an object or a list has no input to take a pasted value.
    if (isContainer(row) && rows.some((each) => each.text)) return;
    store.typing.flush();
    const parent = parentOf(store, row);
    if (!parent) return;
    event.preventDefault();
    event.stopPropagation();
    store.change(parent.id, pasteRows(parent, row, rows, replacesAll));
  }

  return {
    onPasteCapture: (event: ClipboardEvent) => paste(event, event.clipboardData.getData('text/plain')),
    // Dropped text, and the clipboard of a phone's keyboard, fire no paste event.
    onBeforeInputCapture: (event: InputEvent) => /[\r\n]./.test(event.data ?? '') && paste(event, event.data),
  };
}

/** The key of a map's row. It has no `name`: the pointer belongs to the value. */
export function EntryKey({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const error = useDisplay(({ errorsAt }) => errorsAt.get(`key${field.id}`))?.[0];
  const id = domId(field.id, 'key');
  return (
    <div className="field" {...rowPasteHandlers(store, field)}>
      <label className="field-head label" htmlFor={id}>
        {messages.key}
      </label>
      <input
        className="input"
        id={id}
        value={field.edit?.key ?? field.name}
        readOnly={!isEditable(field)}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        {...NO_AUTOCORRECT}
        dir="auto"
        onChange={(event) => store.change(field.id, renameKey(event.target.value))}
      />
      {error && (
        <p className="error" id={`${id}-error`}>
          {describeError(error, field, messages)}
        </p>
      )}
    </div>
  );
}

interface RowButtonProps {
  icon: IconName;
  label: string;
  /** Without it the button is `aria-disabled`, which unlike `disabled` keeps the focus when its row reaches the end. */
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
  const messages = useFormMessages();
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
            label={messages.moveUp(label)}
            onClick={position > firstItem ? () => move(-1) : undefined}
          />
          <RowButton
            icon="down"
            label={messages.moveDown(label)}
            onClick={position < lastItem ? () => move(1) : undefined}
          />
        </>
      )}
      <RowButton icon="cross" label={messages.removeRow(label)} onClick={() => store.removeRow(field)} />
    </span>
  );
}

function canAddTo(field: Field): boolean {
  const { schema, kind } = field;
  if (!isEditable(field)) return false;
  if (kind === 'object') return schema.isMap;
  const rows = field.children().length;
  const next = schema.item(rows);
  const openEnded = schema.tupleLength === 0 || schema.parts.some((part) => part.items);
  return openEnded && next.types !== 0 && rows < (schema.limit('maxItems') ?? Infinity);
}

export function AddRow({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const isList = field.kind === 'list';
  if (!canAddTo(field)) return null;
  return (
    <div className="form-more">
      <NamedButton
        variant="secondary"
        id={domId(field.id, 'add')}
        label={(isList ? messages.addItemTo : messages.addEntryTo)(labelOf(field, messages))}
        onClick={() => store.addRow(field)}
      >
        <Icon name="plus" /> {isList ? messages.addItem : messages.addEntry}
      </NamedButton>
    </div>
  );
}
