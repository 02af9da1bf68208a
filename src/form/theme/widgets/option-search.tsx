import type { EnumOptionsType } from '@rjsf/utils';
import type { ComponentProps, ReactNode } from 'react';
import { useFormMessages } from '../../../i18n/form-messages';
import { SearchInput } from '../../../ui/search-input';
import { type ControlProps, NO_AUTOCORRECT } from './control-props';

/** `Sao Paulo` must find both `São Paulo` and `America/Sao_Paulo`. */
const normalise = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The options that have every word of the query in their label or their value. */
export function filterOptions({ options }: ControlProps, query: string): EnumOptionsType[] {
  const parts = normalise(query).split(/\s+/);
  return (options.enumOptions ?? []).filter(({ label, value }) => {
    const text = normalise(options.secret ? label : `${label} ${value}`);
    return parts.every((part) => text.includes(part));
  });
}

interface OptionSearchProps extends Pick<ComponentProps<'input'>, 'onKeyDown'> {
  control: ControlProps;
  query: string;
  found: number;
  onQuery: (query: string) => void;
}

/** The input that filters a long list of options. It has no `name`, since it holds no answer. */
export function OptionSearch({ control, query, found, onQuery, onKeyDown }: OptionSearchProps): ReactNode {
  const messages = useFormMessages();
  return (
    <div className="option-search">
      <SearchInput
        {...NO_AUTOCORRECT}
        label={messages.searchOptions}
        aria-describedby={`${control.id}-label`}
        aria-controls={control.id}
        value={query}
        onQuery={onQuery}
        onKeyDown={onKeyDown}
      />
      <span className="help" aria-live="polite">
        {query.trim() && messages.optionsFound(messages.count(found))}
      </span>
    </div>
  );
}
