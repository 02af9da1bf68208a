import type { BaseInputTemplateProps, RJSFSchema } from '@rjsf/utils';
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { hasType } from '../../schema/controls';
import { MAX_TEXT_LENGTH } from '../../schema/limits';
import { useFormStore } from '../../store/form-context';
import { insertAssignments } from '../yaml-box';
import { type ControlProps, controlAttributes, NO_AUTOCORRECT, textOf } from './control-props';
import { useMasking } from './use-masking';

type InputProps = ComponentProps<'input'>;

/** Stops browsers and password managers from offering to save the value. Screen readers still see a password. */
const NO_PASSWORD_MANAGER = {
  autoComplete: 'one-time-code',
  'data-1p-ignore': true,
  'data-bwignore': true,
  'data-lpignore': true,
};

function inputModeFor(schema: RJSFSchema): InputProps['inputMode'] {
  const { format, minimum = -1 } = schema;
  if (format === 'email') return 'email';
  if (format === 'uri' || format === 'hostname') return 'url';
  // A phone's number pad has no minus sign.
  if (hasType(schema, 'string') || hasType(schema, 'boolean') || minimum < 0) return undefined;
  return hasType(schema, 'number') ? 'decimal' : 'numeric';
}

/** Applies a change that may swap an `<input>` for a `<textarea>` or back, and restores the focus and caret. */
function keepCaret(id: string, caret: number, change: () => void): void {
  const before = document.getElementById(id);
  flushSync(change);
  const after = document.getElementById(id);
  if (after === before || !(after instanceof HTMLInputElement || after instanceof HTMLTextAreaElement))
    return;
  after.focus();
  after.setSelectionRange(caret, caret);
}

/** Keeps the input uncontrolled, so that in a large form nothing renders between a keystroke and its paint. */
function useUncontrolledInput(
  inputRef: RefObject<HTMLInputElement | null>,
  text: string,
  onChange: (text: string) => void,
): InputProps {
  const { large, typing } = useFormStore();
  const hasPendingText = useRef(false);
  const [, forceRender] = useReducer((count: number) => count + 1, 0);

  useLayoutEffect(() => {
    if (inputRef.current && !hasPendingText.current && inputRef.current.value !== text)
      inputRef.current.value = text;
  });

  function commit(value: string): void {
    hasPendingText.current = false;
    onChange(value);
    // Sync the input even if the stored text ends up unchanged, as it does after a reset.
    forceRender();
  }

  return {
    ref: inputRef,
    onChange({ target: { id, value } }) {
      hasPendingText.current = large;
      if (large) typing.defer(id, () => commit(value));
      else commit(value);
    },
    onBlur: typing.flush,
  };
}

/**
 * The `<input>` of RJSF's text and date widgets. Numbers are typed as text too: `type="number"` drops a decimal
 * comma, and whatever else it cannot parse.
 */
export function BaseInputTemplate(props: BaseInputTemplateProps): ReactNode {
  const { id, type, value, schema, options, readonly, placeholder, onChange } = props;
  const { secret } = options;
  const inputRef = useRef<HTMLInputElement>(null);

  function insert(inserted: string): void {
    if (!inputRef.current) return;
    const { value: text, selectionStart, selectionEnd } = inputRef.current;
    const head = text.slice(0, selectionStart ?? 0) + inserted;
    keepCaret(id, head.length, () => onChange(head + text.slice(selectionEnd ?? 0)));
    if (inputRef.current?.selectionStart) inputRef.current.setSelectionRange(head.length, head.length);
  }

  /**
   * An `<input>` would join the lines of a certificate or a script, so multi-line text is inserted by hand, which
   * turns the field into a text area. A line break that was copied along with a one-line secret is dropped.
   */
  function preserveLineBreaks(
    inserted: string | null | undefined,
    event: { preventDefault: () => void },
  ): void {
    const takesFreeText = hasType(schema, 'string') && (secret || !type);
    if (!inserted || readonly || !takesFreeText) return;
    const lines = inserted.replace(/^[\r\n]+|[\r\n]+$/g, '');
    const isOneLine = !/[\r\n]/.test(secret ? lines : lines.trim());
    if (isOneLine && (!secret || lines === inserted)) return;
    event.preventDefault();
    insert(isOneLine ? lines : secret ? inserted : inserted.replace(/\r\n?/g, '\n'));
  }

  function insertLineOnShiftEnter(event: KeyboardEvent): void {
    if (!secret || readonly || event.key !== 'Enter' || !event.shiftKey || !hasType(schema, 'string')) return;
    event.preventDefault();
    insert('\n');
  }

  // Dropped text and text from a password manager fire no paste event.
  useLayoutEffect(() => {
    const element = secret ? inputRef.current : null;
    const listener = (event: InputEvent): void =>
      preserveLineBreaks(event.data ?? event.dataTransfer?.getData('text/plain'), event);
    element?.addEventListener('beforeinput', listener);
    return () => element?.removeEventListener('beforeinput', listener);
  });

  // A widget that sets `type` has already formatted the value for that type.
  const input = useUncontrolledInput(inputRef, type ? (value ?? '') : textOf(props), onChange);
  const masking = useMasking(props);
  return (
    <>
      <input
        {...controlAttributes(props)}
        {...input}
        {...NO_AUTOCORRECT}
        className={secret && type === 'text' ? 'input input-revealed' : 'input'}
        type={masking.isMasked ? 'password' : (type ?? 'text')}
        dir={secret ? 'ltr' : 'auto'}
        {...(secret && (options.issued ? NO_PASSWORD_MANAGER : { autoComplete: 'new-password' }))}
        {...(masking.isMasked && NO_PASSWORD_MANAGER)}
        // Without it, the year takes six digits before the caret moves on.
        max={type === 'date' ? '9999-12-31' : type === 'datetime-local' ? '9999-12-31T23:59' : undefined}
        inputMode={inputModeFor(schema)}
        onPaste={(event) => preserveLineBreaks(event.clipboardData.getData('text/plain'), event)}
        onKeyDown={insertLineOnShiftEnter}
        onChange={(event) => {
          masking.onChange();
          input.onChange?.(event);
        }}
        onBlur={(event) => {
          input.onBlur?.(event);
          masking.onBlur();
        }}
        placeholder={placeholder || undefined}
        readOnly={readonly}
      />
      {masking.note}
    </>
  );
}

/** Multi-line text, and the YAML box for values that have no control of their own. */
export function TextareaWidget(props: ControlProps): ReactNode {
  const { id, readonly, placeholder, options, masked, onChange } = props;
  const { emptyText, pairFormat } = options;
  // `{}` that the customer typed stays in sight, since it may be the start of JSON.
  const [hasTypedEmpty, setTypedEmpty] = useState(false);
  const text = textOf(props) === emptyText && !hasTypedEmpty ? '' : textOf(props);
  const isCode = options.yaml || options.secret;
  const masking = useMasking(props);

  function change(typed: string, caret: number): void {
    keepCaret(id, caret, () => {
      masking.onChange();
      setTypedEmpty(typed === emptyText);
      onChange(typed || (emptyText ?? ''));
    });
  }

  function convertAssignments(event: SyntheticEvent<HTMLTextAreaElement>, pasted: string): void {
    if (!pairFormat || readonly) return;
    const box = event.currentTarget;
    const [before, after] = [box.value.slice(0, box.selectionStart), box.value.slice(box.selectionEnd)];
    const result = insertAssignments(before, pasted, after, pairFormat);
    if (!result) return;
    event.preventDefault();
    change(result.text, result.caret);
    box.setSelectionRange(result.caret, result.caret);
  }

  return (
    <>
      <textarea
        {...controlAttributes(props)}
        {...NO_AUTOCORRECT}
        className={`input${isCode ? ' input-code' : ''}${(masked || masking.isMasked) && text ? ' input-masked' : ''}`}
        dir={isCode ? 'ltr' : 'auto'}
        rows={Math.max(options.yaml ? 2 : 3, (text || placeholder || '').split('\n', text ? 14 : 6).length)}
        // A file or an import can give more than a paste may, and wrapping a line that long takes seconds.
        wrap={text.length > MAX_TEXT_LENGTH ? 'off' : undefined}
        value={text}
        placeholder={placeholder || undefined}
        readOnly={readonly}
        onChange={({ target }) => change(target.value, target.selectionStart)}
        onBlur={masking.onBlur}
        onPaste={(event) => convertAssignments(event, event.clipboardData.getData('text/plain'))}
        // The clipboard of a phone's keyboard fires no paste event.
        onBeforeInput={(event) => /[\r\n]./.test(event.data ?? '') && convertAssignments(event, event.data)}
      />
      {masking.note}
    </>
  );
}
