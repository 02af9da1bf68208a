import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../../i18n/use-words';
import { FRACTION } from '../../schema/type-set';
import { fieldOptions } from '../field-options';
import { TextWidget } from './text-widget';

/** A slider with a number box beside it. The box is the field's control. */
export function RangeWidget(props: WidgetProps): ReactNode {
  const { label, readonly, uiSchema, onChange } = props;
  const words = useWords();
  const { schema, value } = fieldOptions(uiSchema).model;
  const min = schema.limit('minimum') ?? 0;
  const max = schema.limit('maximum') ?? min;
  const multiple = schema.parts.find((part) => part.checks.multipleOf)?.checks.multipleOf;
  const hundredth = Number(`1e${Math.floor(Math.log10(max - min || 1)) - 2}`);
  const step = schema.hints.step ?? multiple ?? (schema.types & FRACTION ? Math.min(1, hundredth * 10) : 1);
  return (
    <div className="form-slider">
      <input
        type="range"
        aria-label={words.slider(label)}
        min={min}
        max={max}
        step={step}
        value={typeof value === 'number' ? value : min}
        disabled={readonly}
        // A fourth decimal keeps 1.125 from being taken for a thousand and more.
        onChange={(event) => onChange(event.target.value.replace(/\.\d{3}$/, '$&0'))}
      />
      <TextWidget {...props} />
    </div>
  );
}
