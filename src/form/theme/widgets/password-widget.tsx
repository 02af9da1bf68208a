import type { WidgetProps } from '@rjsf/utils';
import { type ClipboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useWords } from '../../../i18n/use-words';
import { Button } from '../../../ui/button';
import { generateSecret } from '../../model/generate-secret';
import { isMultiline } from '../../model/resolve-leaf';
import { MASK } from '../../schema/replace-secrets';
import { fieldOptions } from '../field-options';
import { rowsFor, useControlAttributes, VERBATIM } from './control-attributes';

/** A masked input that becomes a masked text area as soon as it is given a second line, such as a pasted key. */
export function PasswordWidget(props: WidgetProps): ReactNode {
  const { id, value, readonly, placeholder, uiSchema, onChange } = props;
  const words = useWords();
  const field = fieldOptions(uiSchema).model;
  const [shown, setShown] = useState(false);
  const [generated, setGenerated] = useState(false);
  const [caret, setCaret] = useState<number>();
  const input = useRef<HTMLInputElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const isYaml = field.kind === 'yaml';
  const [startedLong] = useState(isMultiline(field));
  const multiline = isYaml || startedLong || caret !== undefined || isMultiline(field);

  /** An `<input>` drops line breaks silently, so text that has any is taken before it gets there. */
  function keepLines(text: string | null | undefined, event: { preventDefault: () => void }): void {
    if (!input.current || readonly || field.kind !== 'text' || !text || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    const start = input.current.selectionStart ?? 0;
    onChange(value.slice(0, start) + text + value.slice(input.current.selectionEnd ?? start));
    setCaret(start + text.length);
  }

  useEffect(() => {
    const element = input.current;
    const listener = (event: InputEvent): void =>
      keepLines(event.data ?? event.dataTransfer?.getData('text/plain'), event);
    element?.addEventListener('beforeinput', listener);
    return () => element?.removeEventListener('beforeinput', listener);
  });

  useLayoutEffect(() => {
    if (caret === undefined) return;
    area.current?.focus();
    area.current?.setSelectionRange(caret, caret);
  }, [caret]);

  const shared = {
    ...useControlAttributes(props),
    ...VERBATIM,
    value,
    readOnly: readonly,
    dir: 'ltr',
    placeholder: field.redacted ? MASK : placeholder || (isYaml ? words.yamlHint : undefined),
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  const withheld = field.redacted && readonly;
  return (
    <div className="form-secret">
      {multiline ? (
        <textarea
          {...shared}
          ref={area}
          className={`input input-code${shown || !value ? '' : ' input-masked'}`}
          rows={rowsFor(value, 3)}
        />
      ) : (
        <input
          {...shared}
          ref={input}
          className="input"
          type={shown ? 'text' : 'password'}
          autoComplete="new-password"
          onPaste={(event: ClipboardEvent) => keepLines(event.clipboardData.getData('text/plain'), event)}
          onKeyDown={(event) => event.key === 'Enter' && event.shiftKey && keepLines('\n', event)}
        />
      )}
      {!withheld && (
        <div className="form-secret-actions">
          <Button small aria-describedby={`${id}-label`} onClick={() => setShown(!shown)}>
            {shown ? words.hide : words.show}
          </Button>
          {!readonly && field.kind === 'text' && (
            <Button
              small
              aria-describedby={`${id}-label`}
              onClick={() => {
                onChange(generateSecret(field.schema));
                setGenerated(true);
              }}
            >
              {words.generate}
            </Button>
          )}
          <span className="visually-hidden" aria-live="polite">
            {generated && words.generated}
          </span>
        </div>
      )}
    </div>
  );
}
