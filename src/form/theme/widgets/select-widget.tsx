import type { ReactNode } from 'react';
import { useWords } from '../../../i18n/use-words';
import { sameJson } from '../../../lib/json';
import { type ControlProps, controlAttributes } from './control-props';

export function SelectWidget(props: ControlProps): ReactNode {
  const { value, readonly, required, placeholder, options, onChange } = props;
  const words = useWords();
  const choices = options.enumOptions ?? [];
  const texts = choices.map((each) =>
    typeof each.value === 'string' ? each.value : JSON.stringify(each.value),
  );
  // The text of `1` and `"1"` is the same, and the empty text stands for no choice.
  const isPlain = !options.secret && new Set(['', ...texts]).size > texts.length;
  const keys = isPlain ? texts : texts.map((_, index) => `#${index}`);
  const selected = keys[choices.findIndex((choice) => sameJson(choice.value, value))] ?? '';
  return (
    <select
      {...controlAttributes(props)}
      className="input"
      value={selected}
      disabled={readonly}
      onChange={(event) => onChange(choices[keys.indexOf(event.target.value)]?.value)}
    >
      {(!required || options.nullable || selected === '') && (
        <option value="">{placeholder || (required ? words.choose : words.notSet)}</option>
      )}
      {choices.map((choice, index) => (
        <option key={keys[index]} value={keys[index]}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
