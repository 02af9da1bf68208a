import type { WidgetProps } from '@rjsf/utils';
import { type ComponentProps, type ReactNode, useState } from 'react';
import type { Field } from '../model/field';
import { FRACTION } from '../schema/type-set';
import { fieldOptions } from '../view/field-options';
import { useFormStore } from '../view/form-context';
import { useControlAttributes, VERBATIM } from './control-attributes';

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
  const { large, typing } = useFormStore();
  /** The text while the store has not yet been told of it. */
  const [ahead, setAhead] = useState<string>();

  function typeAhead(text: string): void {
    setAhead(text);
    typing.hold(id, () => {
      onChange(text);
      setAhead(undefined);
    });
  }

  return (
    <input
      {...useControlAttributes(props)}
      {...VERBATIM}
      className="input"
      type="text"
      dir="auto"
      inputMode={keyboardFor(fieldOptions(uiSchema).model)}
      value={ahead ?? value}
      placeholder={placeholder || undefined}
      readOnly={readonly}
      onChange={(event) => (large ? typeAhead : onChange)(event.target.value)}
      onBlur={typing.flush}
    />
  );
}
