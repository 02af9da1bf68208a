import type { WidgetProps } from '@rjsf/utils';
import type { ClipboardEvent, ComponentProps, ReactNode } from 'react';
import type { Field } from '../../model/field';
import { FRACTION } from '../../schema/type-set';
import { fieldOptions } from '../field-options';
import { useControlAttributes, VERBATIM } from './control-attributes';
import { keepCaret } from './keep-caret';
import { useTypedText } from './use-typed-text';

function keyboardFor({ kind, schema }: Field): ComponentProps<'input'>['inputMode'] {
  if (kind === 'number') {
    // A phone's number pad has no minus sign.
    if ((schema.limit('minimum') ?? -1) < 0) return undefined;
    return schema.types & FRACTION ? 'decimal' : 'numeric';
  }
  const format = schema.parts.find((part) => part.checks.format)?.checks.format;
  return format === 'email' ? 'email' : format === 'uri' || format === 'hostname' ? 'url' : undefined;
}

/** Numbers are typed as text too: `type="number"` drops a decimal comma, and whatever else it cannot read. */
export function TextWidget(props: WidgetProps): ReactNode {
  const { id, value, readonly, placeholder, uiSchema, onChange } = props;
  const field = fieldOptions(uiSchema).model;

  /** An `<input>` would join the lines of a certificate or a script. Given them, the field becomes a text area. */
  function keepLines(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData('text/plain').replace(/\r\n?/g, '\n');
    if (readonly || field.kind !== 'text' || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    const { value: text, selectionStart, selectionEnd } = event.currentTarget;
    const head = text.slice(0, selectionStart ?? 0) + pasted;
    keepCaret(id, head.length, () => onChange(head + text.slice(selectionEnd ?? 0)));
  }

  return (
    <input
      {...useControlAttributes(props)}
      {...useTypedText(id, value, onChange)}
      {...VERBATIM}
      className="input"
      type="text"
      dir="auto"
      inputMode={keyboardFor(field)}
      onPaste={keepLines}
      placeholder={placeholder || undefined}
      readOnly={readonly}
    />
  );
}
