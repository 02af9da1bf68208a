import type { ReactNode } from 'react';
import { type ControlProps, controlAttributes, keepCaret, textOf, VERBATIM } from './control-props';

/** Multi-line text, and the YAML box for what cannot be drawn. */
export function TextareaWidget(props: ControlProps): ReactNode {
  const { id, readonly, placeholder, options, masked, onChange } = props;
  const text = textOf(props);
  const isCode = options.yaml || options.secret;
  return (
    <textarea
      {...controlAttributes(props)}
      {...VERBATIM}
      className={`input${isCode ? ' input-code' : ''}${masked && text ? ' input-masked' : ''}`}
      dir={isCode ? 'ltr' : 'auto'}
      rows={Math.max(options.yaml ? 2 : 3, (text || placeholder || '').split('\n', text ? 14 : 6).length)}
      value={text}
      placeholder={placeholder || undefined}
      readOnly={readonly}
      onChange={({ target }) => keepCaret(id, target.selectionStart, () => onChange(target.value))}
    />
  );
}
