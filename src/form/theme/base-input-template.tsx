import type { BaseInputTemplateProps, RJSFSchema } from '@rjsf/utils';
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useLayoutEffect,
  useReducer,
  useRef,
} from 'react';
import { hasType } from '../schema/controls';
import { useFormStore } from '../store/form-context';
import { controlAttributes, keepCaret, textOf, VERBATIM } from './widgets/control-props';

type InputProps = ComponentProps<'input'>;
type Box = RefObject<HTMLInputElement | null>;

/** Browsers and password managers do not offer to save such a box, and a screen reader still treats it as a password. */
const NOT_A_LOGIN = {
  autoComplete: 'one-time-code',
  'data-1p-ignore': true,
  'data-bwignore': true,
  'data-lpignore': true,
};

function keyboardFor(schema: RJSFSchema): InputProps['inputMode'] {
  const { format, minimum = -1 } = schema;
  if (format === 'email') return 'email';
  if (format === 'uri' || format === 'hostname') return 'url';
  // A phone's number pad has no minus sign.
  if (hasType(schema, 'string') || hasType(schema, 'boolean') || minimum < 0) return undefined;
  return hasType(schema, 'number') ? 'decimal' : 'numeric';
}

/** Leaves the box uncontrolled, so that in a large form nothing renders between a key and its paint. */
function useTypedText(box: Box, text: string, report: (text: string) => void): InputProps {
  const { large, typing } = useFormStore();
  const isAheadOfStore = useRef(false);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useLayoutEffect(() => {
    if (box.current && !isAheadOfStore.current && box.current.value !== text) box.current.value = text;
  });

  function tellStore(value: string): void {
    isAheadOfStore.current = false;
    report(value);
    // The store may end where it began, after a reset for example, and the box must follow even then.
    renderAgain();
  }

  return {
    ref: box,
    onChange({ target: { id, value } }) {
      isAheadOfStore.current = large;
      if (large) typing.hold(id, () => tellStore(value));
      else tellStore(value);
    },
    onBlur: typing.flush,
  };
}

/**
 * The `<input>` of RJSF's text and date widgets. Numbers are typed as text too: `type="number"` drops a decimal
 * comma, and whatever else it cannot read.
 */
export function BaseInputTemplate(props: BaseInputTemplateProps): ReactNode {
  const { id, type, value, schema, options, readonly, placeholder, onChange } = props;
  const { secret } = options;
  const box = useRef<HTMLInputElement>(null);

  function insert(inserted: string): void {
    if (!box.current) return;
    const { value: text, selectionStart, selectionEnd } = box.current;
    const head = text.slice(0, selectionStart ?? 0) + inserted;
    keepCaret(id, head.length, () => onChange(head + text.slice(selectionEnd ?? 0)));
    if (box.current?.selectionStart) box.current.setSelectionRange(head.length, head.length);
  }

  /**
   * An `<input>` would join the lines of a certificate or a script. Given them, the field becomes a text area. The
   * line end that was copied along with a one-line secret is dropped.
   */
  function keepLines(inserted: string | null | undefined, event: { preventDefault: () => void }): void {
    if (!inserted || readonly || (type && !secret) || !hasType(schema, 'string')) return;
    const lines = inserted.replace(/^[\r\n]+|[\r\n]+$/g, '');
    const isOneLine = !/[\r\n]/.test(secret ? lines : lines.trim());
    if (isOneLine && (!secret || lines === inserted)) return;
    event.preventDefault();
    insert(isOneLine ? lines : secret ? inserted : inserted.replace(/\r\n?/g, '\n'));
  }

  function breakLine(event: KeyboardEvent): void {
    if (!secret || readonly || event.key !== 'Enter' || !event.shiftKey || !hasType(schema, 'string')) return;
    event.preventDefault();
    insert('\n');
  }

  // Dropped text and a password manager's text do not come as a paste.
  useLayoutEffect(() => {
    const element = secret ? box.current : null;
    const listener = (event: InputEvent): void =>
      keepLines(event.data ?? event.dataTransfer?.getData('text/plain'), event);
    element?.addEventListener('beforeinput', listener);
    return () => element?.removeEventListener('beforeinput', listener);
  });

  return (
    <input
      {...controlAttributes(props)}
      // A widget that sets `type` has put the value into the form that this type needs.
      {...useTypedText(box, type ? (value ?? '') : textOf(props), onChange)}
      {...VERBATIM}
      className={secret && type === 'text' ? 'input input-revealed' : 'input'}
      type={type ?? 'text'}
      dir={secret ? 'ltr' : 'auto'}
      {...(secret && (options.issued ? NOT_A_LOGIN : { autoComplete: 'new-password' }))}
      // Without it, the year takes six digits before the caret moves on.
      max={type === 'date' ? '9999-12-31' : type === 'datetime-local' ? '9999-12-31T23:59' : undefined}
      inputMode={keyboardFor(schema)}
      onPaste={(event) => keepLines(event.clipboardData.getData('text/plain'), event)}
      onKeyDown={breakLine}
      placeholder={placeholder || undefined}
      readOnly={readonly}
    />
  );
}
