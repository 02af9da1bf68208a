import type { ReactNode } from 'react';
import { useFormMessages } from '../../../i18n/form-messages';
import { hasType } from '../../schema/controls';
import type { ControlProps } from './control-props';

/** A slider with a number box beside it. The box carries the field's id and name. */
export function RangeWidget(props: ControlProps): ReactNode {
  const { label, value, schema, options, readonly, registry, onChange } = props;
  const messages = useFormMessages();
  const { BaseInputTemplate } = registry.templates;
  const { minimum = 0, maximum = minimum } = schema;
  const fractionStep = Number(`1e${Math.floor(Math.log10(maximum - minimum || 1)) - 1}`);
  return (
    <div className="form-slider">
      <input
        type="range"
        aria-label={messages.slider(label)}
        min={minimum}
        max={maximum}
        step={
          options.step ?? schema.multipleOf ?? (hasType(schema, 'number') ? Math.min(1, fractionStep) : 1)
        }
        value={typeof value === 'number' ? value : minimum}
        disabled={readonly}
        onChange={(event) => onChange(Number(event.target.value))}
      />
      <BaseInputTemplate {...props} />
    </div>
  );
}
