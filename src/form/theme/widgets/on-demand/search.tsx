import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { sameJson } from '../../../../lib/json';
import type { ControlProps } from '../control-props';
import { matching, OptionSearch } from '../option-search';
import { SelectWidget } from '../select-widget';

const MAX_ROWS = 6;

/** A select with a search box. While there is a query, the select lies open and lists only what was found. */
export default function SearchWidget(props: ControlProps): ReactNode {
  const { id, value, readonly, onChange } = props;
  const [query, setQuery] = useState('');
  if (readonly) return <SelectWidget {...props} />;
  const found = matching(props, query);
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
