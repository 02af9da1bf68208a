import { type ComponentProps, type ReactNode, useContext } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { isolate } from '../../i18n/isolate';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { clearField, resetField } from '../model/changes';
import type { Change } from '../model/edit';
import { type Field, isContainer, isRow, isUndescribed } from '../model/field';
import { isAddedSegment } from '../schema/segments';
import { SellerContext, useFormStore } from '../store/form-context';
import { domId } from './describe-field';

/** A small button that shows a short word, and tells a screen reader which field it is for. */
export function NamedButton({
  label,
  children,
  ...rest
}: ComponentProps<typeof Button> & { label: string }): ReactNode {
  return (
    <Button small variant="link" {...rest}>
      <span aria-hidden="true">{children}</span>
      <span className="visually-hidden">{label}</span>
    </Button>
  );
}

interface FieldActionsProps {
  field: Field;
  label: string;
  invalid: boolean;
}

/** Shown beside a field's label: its lock, or its Reset, Leave out and Remove buttons. */
export function FieldActions({ field, label, invalid }: FieldActionsProps): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const seller = useContext(SellerContext);
  if (field.locked) {
    return (
      <span className="field-actions field-lock" id={domId(field.id, 'lock')}>
        <Icon name="lock" />
        {messages.lockedBy(isolate(seller))}
      </span>
    );
  }
  if (field.readOnly) return null;
  const container = isContainer(field);
  // In a small form, a first answer to an empty field needs no Reset: it is visible, and erasing undoes it.
  const needsReset =
    store.large ||
    field.initialValue !== undefined ||
    field.edit?.cleared ||
    field.redacted ||
    field.edit?.branches ||
    (field.kind === 'boolean' && !field.required);
  const resettable = field.changed && needsReset && !isAddedSegment(field.segment) && !field.edit?.retype;
  const removable = isUndescribed(field);
  // A problem that editing the text cannot fix, so the field offers to leave the value out.
  const needsLeaveOut = container
    ? invalid || (field.needsAnswer && !field.required)
    : invalid && !field.edit?.text && !field.edit?.yaml;
  const clearable =
    needsLeaveOut && field.value !== undefined && field.isProvided && !removable && !isRow(field);
  if (!resettable && !removable && !clearable) return null;

  // The button unmounts once pressed, so move the focus to the field.
  const apply = (change: Change): void => {
    store.change(field.id, change);
    store.display.set({ focus: { id: field.id, part: container ? 'section' : undefined } });
  };
  return (
    <span className="field-actions">
      {resettable && <span className="field-changed">{messages.changed}</span>}
      {resettable && (
        <NamedButton label={messages.resetField(label)} onClick={() => apply(resetField(field))}>
          {messages.reset}
        </NamedButton>
      )}
      {clearable && (
        <NamedButton label={messages.leaveOutField(label)} onClick={() => apply(clearField)}>
          {messages.leaveOut}
        </NamedButton>
      )}
      {removable && (
        <NamedButton label={messages.removeRow(label)} onClick={() => store.removeRow(field)}>
          {messages.remove}
        </NamedButton>
      )}
    </span>
  );
}
