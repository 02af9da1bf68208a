import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../../i18n/use-words';
import { fieldOptions } from '../field-options';
import { rowsFor, useControlAttributes, VERBATIM } from './control-attributes';
import { keepCaret } from './keep-caret';

/** Multi-line text, and the YAML box for what cannot be drawn. */
export function TextareaWidget(props: WidgetProps): ReactNode {
  const { id, value, readonly, placeholder, uiSchema, onChange } = props;
  const words = useWords();
  const isYaml = fieldOptions(uiSchema).model.kind === 'yaml';
  return (
    <textarea
      {...useControlAttributes(props)}
      {...VERBATIM}
      className={isYaml ? 'input input-code' : 'input'}
      dir={isYaml ? 'ltr' : 'auto'}
      rows={rowsFor(value, isYaml ? 2 : 3)}
      value={value}
      placeholder={placeholder || (isYaml ? words.yamlHint : undefined)}
      readOnly={readonly}
      onChange={({ target }) => keepCaret(id, target.selectionStart, () => onChange(target.value))}
    />
  );
}
