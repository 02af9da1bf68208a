import { type ReactNode, useState } from 'react';
import type { Json } from '../../../../lib/json';
import { type ControlProps, MAX_UNSEARCHED } from '../control-props';
import { OptionGroup } from '../option-group';
import { matching, OptionSearch } from '../option-search';

/** A set of choices. It is sent in the options' order, unless it came in another, which may mean something. */
export default function CheckboxesWidget(props: ControlProps): ReactNode {
  const { value, options, onChange } = props;
  const [query, setQuery] = useState('');
  const all: Json[] = options.enumOptions?.map((choice) => choice.value) ?? [];
  const chosen = new Set<Json>(value);
  const found = matching(props, query);

  function toggle(toggled: Json, checked: boolean): void {
    const before = [...chosen];
    const isInOrder = all.filter((each) => chosen.has(each)).every((each, index) => each === before[index]);
    const order = isInOrder ? all : [...new Set([...before, toggled])];
    onChange(order.filter((each) => (each === toggled ? checked : chosen.has(each))));
  }

  const isLong = all.length > MAX_UNSEARCHED;
  return (
    <div className={isLong ? 'option-list' : undefined}>
      {isLong && <OptionSearch control={props} query={query} found={found.length} onQuery={setQuery} />}
      <OptionGroup
        control={props}
        type="checkbox"
        choices={found}
        isChecked={(each) => chosen.has(each)}
        onToggle={toggle}
      />
    </div>
  );
}
