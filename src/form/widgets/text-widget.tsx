import type { WidgetProps } from '@rjsf/utils';
import type { ComponentProps, ReactNode } from 'react';
import type { Field } from '../model/field';
import { FRACTION } from '../schema/type-set';
import { fieldOptions } from '../view/field-options';
import { useControlAttributes, VERBATIM } from './control-attributes';
import { useTypedText } from './use-typed-text';

function keyboardFor({ kind, shape }: Field): ComponentProps<'input'>['inputMode'] {
  if (kind === 'number') {
    // A phone's number pad has no minus sign.
    if ((shape.limit('minimum') ?? -1) < 0) return undefined;
    return shape.types & FRACTION ? 'decimal' : 'numeric';
  }
  const format = shape.parts.find((part) => part.checks.format)?.checks.format;
  return format === 'email' ? 'email' : format === 'uri' || format === 'hostname' ? 'url' : undefined;
}

/** Numbers are typed as text too: `type="number"` drops a decimal comma, and whatever else it cannot read. */
export function TextWidget(props: WidgetProps): ReactNode {
  const { id, value, readonly, placeholder, uiSchema, onChange } = props;
  return (
    <input
      {...useControlAttributes(props)}
      {...useTypedText(id, value, onChange)}
      {...VERBATIM}
      className="input"
      type="text"
      dir="auto"
      inputMode={keyboardFor(fieldOptions(uiSchema).model)}
      placeholder={placeholder || undefined}
      readOnly={readonly}
    />
  );
}
