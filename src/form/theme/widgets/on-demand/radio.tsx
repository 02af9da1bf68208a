import type { ReactNode } from 'react';
import { useWords } from '../../../../i18n/use-words';
import { sameJson } from '../../../../lib/json';
import type { ControlProps } from '../control-props';
import { OptionGroup } from '../option-group';

export default function RadioWidget(props: ControlProps): ReactNode {
  const { value, options, required, onChange } = props;
  const words = useWords();
  const listed = options.enumOptions ?? [];
  const chosen = listed.find((choice) => sameJson(choice.value, value));
  // A radio button cannot be unticked, so leaving the field empty is an option of its own.
  const choices = required ? listed : [...listed, { value: undefined, label: words.notSet }];
  return (
    <OptionGroup
      control={props}
      type="radio"
      choices={choices}
      isChecked={(each) => each === chosen?.value}
      onToggle={(each) => onChange(each)}
    />
  );
}
