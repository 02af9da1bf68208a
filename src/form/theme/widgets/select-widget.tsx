import type { EnumOptionsType } from '@rjsf/utils';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useState } from 'react';
import { useFormMessages } from '../../../i18n/form-messages';
import { sameJson } from '../../../lib/json';
import { type ControlProps, controlAttributes, translateAttribute } from './control-props';
import { filterOptions, OptionSearch } from './option-search';

const MAX_ROWS = 6;

interface SelectProps extends ControlProps {
  /** The options to list, if not all. */
  only?: ReadonlySet<EnumOptionsType>;
  attributes?: ComponentProps<'select'> | false;
}

export function SelectWidget(props: SelectProps): ReactNode {
  const { id, value, readonly, required, placeholder, options, registry, only, attributes, onChange } = props;
  const { DescriptionFieldTemplate } = registry.templates;
  const messages = useFormMessages();
  const choices = options.enumOptions ?? [];
  const texts = choices.map((each) =>
    typeof each.value === 'string' ? each.value : JSON.stringify(each.value),
  );
  // Fall back to indexes for secrets and for ambiguous texts: `1` and `"1"`, or `""`, which means no choice.
  const usesTextKeys = !options.secret && new Set(['', ...texts]).size > texts.length;
  const keys = usesTextKeys ? texts : texts.map((_, index) => `#${index}`);
  const chosen = choices.findIndex((choice) => sameJson(choice.value, value));
  const { schema } = choices[chosen] ?? {};
  const describedBy = [options.describedBy, schema?.description && `${id}-option`].join(' ').trim();
  // A select always holds one of its options, so the current choice stays in it, hidden.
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
            {placeholder || (required ? messages.choose : messages.notSet)}
          </option>
        )}
        {listed.map(({ key, choice, hidden }) => (
          <option key={key} value={key} hidden={hidden} translate={translateAttribute(choice)}>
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

/** A select with a search box. While there is a query, the select is expanded and lists only the matches. */
export function SearchWidget(props: ControlProps): ReactNode {
  const { id, value, readonly, onChange } = props;
  const [query, setQuery] = useState('');
  if (readonly) return <SelectWidget {...props} />;
  const found = filterOptions(props, query);
  const isOpen = query.trim() !== '' && found.length > 0;

  function enterList(event: KeyboardEvent): void {
    if (!isOpen || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    if (!found.some((choice) => sameJson(choice.value, value))) onChange(found[0]?.value);
    if (event.key === 'Enter') setQuery('');
    document.getElementById(id)?.focus();
  }

  function closeOnKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    setQuery('');
  }

  return (
    <div className="option-list">
      <OptionSearch
        control={props}
        query={query}
        found={found.length}
        onQuery={setQuery}
        onKeyDown={enterList}
      />
      <SelectWidget
        {...props}
        only={isOpen ? new Set(found) : undefined}
        attributes={
          isOpen && {
            // A size of one would close the list.
            size: Math.max(2, Math.min(MAX_ROWS, found.length)),
            onKeyDown: closeOnKey,
            onClick: ({ target }: { target: EventTarget }) =>
              target instanceof HTMLOptionElement && setQuery(''),
          }
        }
      />
    </div>
  );
}
