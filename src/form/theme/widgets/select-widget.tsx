import type { EnumOptionsType } from '@rjsf/utils';
import type { ComponentProps, ReactNode } from 'react';
import { useWords } from '../../../i18n/use-words';
import { sameJson } from '../../../lib/json';
import { type ControlProps, controlAttributes, translateOf } from './control-props';

interface SelectProps extends ControlProps {
  /** The options to list, if not all. */
  only?: ReadonlySet<EnumOptionsType>;
  attributes?: ComponentProps<'select'> | false;
}

export function SelectWidget(props: SelectProps): ReactNode {
  const { id, value, readonly, required, placeholder, options, registry, only, attributes, onChange } = props;
  const { DescriptionFieldTemplate } = registry.templates;
  const words = useWords();
  const choices = options.enumOptions ?? [];
  const texts = choices.map((each) =>
    typeof each.value === 'string' ? each.value : JSON.stringify(each.value),
  );
  // The text of `1` and `"1"` is the same, and the empty text stands for no choice.
  const isPlain = !options.secret && new Set(['', ...texts]).size > texts.length;
  const keys = isPlain ? texts : texts.map((_, index) => `#${index}`);
  const chosen = choices.findIndex((choice) => sameJson(choice.value, value));
  const { schema } = choices[chosen] ?? {};
  const describedBy = [options.describedBy, schema?.description && `${id}-option`].join(' ').trim();
  // A select always holds one of its options, so the present choice stays in it, hidden.
  const listed = choices.flatMap((choice, index) => {
    const hidden = only && !only.has(choice);
    return hidden && index !== chosen ? [] : { key: keys[index], choice, hidden };
  });
  return (
    <>
      <select
        {...controlAttributes({ ...props, options: { ...options, describedBy } })}
        {...attributes}
        className="input"
        value={keys[chosen] ?? ''}
        disabled={readonly}
        onChange={(event) => onChange(choices[keys.indexOf(event.target.value)]?.value)}
      >
        {((!required && !only) || chosen < 0) && (
          <option value="" hidden={Boolean(only)}>
            {placeholder || (required ? words.choose : words.notSet)}
          </option>
        )}
        {listed.map(({ key, choice, hidden }) => (
          <option key={key} value={key} hidden={hidden} translate={translateOf(choice)}>
            {choice.label}
          </option>
        ))}
      </select>
      {schema?.description && (
        <DescriptionFieldTemplate
          id={`${id}-option`}
          description={schema.description}
          schema={schema}
          registry={registry}
        />
      )}
    </>
  );
}
