import { type EnumOptionsType, optionId } from '@rjsf/utils';
import type { FocusEvent, ReactNode } from 'react';
import { type ControlProps, controlAttributes, translateOf } from './control-props';

interface OptionGroupProps {
  control: ControlProps;
  type: 'radio' | 'checkbox';
  choices: EnumOptionsType[];
  isChecked: (value: EnumOptionsType['value']) => boolean;
  onToggle: (value: EnumOptionsType['value'], checked: boolean) => void;
}

/** A link from an error or from the review focuses the group, and the keys need one of its inputs. */
function passFocusOn({ target, currentTarget: group }: FocusEvent<HTMLElement>): void {
  if (target !== group) return;
  (group.querySelector<HTMLElement>(':checked') ?? group.querySelector('input'))?.focus({
    preventScroll: true,
  });
}

/** Radio buttons or checkboxes, each with its own help. */
export function OptionGroup({ control, type, choices, isChecked, onToggle }: OptionGroupProps): ReactNode {
  const { id, options, readonly, registry } = control;
  const { DescriptionFieldTemplate } = registry.templates;
  const attributes = controlAttributes(control);
  return (
    <fieldset
      id={id}
      className="option-group"
      {...(type === 'radio' && { role: 'radiogroup', 'aria-required': attributes['aria-required'] })}
      tabIndex={-1}
      aria-labelledby={`${id}-label`}
      aria-describedby={attributes['aria-describedby']}
      onFocus={passFocusOn}
    >
      {choices.map(({ value, label, schema }, index) => (
        <div key={JSON.stringify([value])}>
          <label className="check">
            <input
              type={type}
              name={attributes.name}
              value={options.secret ? index : String(value ?? '')}
              checked={isChecked(value)}
              disabled={readonly}
              aria-invalid={attributes['aria-invalid']}
              aria-describedby={schema?.description && optionId(id, index)}
              onChange={(event) => onToggle(value, event.target.checked)}
            />
            <span dir="auto" translate={translateOf({ value, label })}>
              {label}
            </span>
          </label>
          {schema?.description && (
            <DescriptionFieldTemplate
              id={optionId(id, index)}
              description={schema.description}
              schema={schema}
              registry={registry}
            />
          )}
        </div>
      ))}
    </fieldset>
  );
}
