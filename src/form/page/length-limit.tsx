import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useFormMessages } from '../../i18n/form-messages';
import { MAX_TEXT_LENGTH, MAX_TEXT_LINES } from '../schema/limits';

type Box = HTMLInputElement | HTMLTextAreaElement;

/** Dropped text, and the clipboard of a phone's keyboard, fire no paste event. */
const EVENTS = ['paste', 'beforeinput'];

function insertedText(event: Event): string {
  const { clipboardData, dataTransfer, data } = event as ClipboardEvent & InputEvent;
  return data ?? (clipboardData ?? dataTransfer)?.getData('text/plain') ?? '';
}

const countLines = (text: string): number => text.split('\n').length;

/** Text that was too long from the start, such as a pre-fill, can still be shortened or corrected. */
function exceedsLimit({ value, selectionStart, selectionEnd }: Box, event: Event): boolean {
  const inserted = insertedText(event);
  if (inserted.length <= 1) return false;
  const isDrop = (event as InputEvent).inputType === 'insertFromDrop';
  const result =
    value.slice(0, selectionStart ?? 0) +
    inserted +
    value.slice((isDrop ? selectionStart : selectionEnd) ?? 0);
  return (
    result.length > Math.max(MAX_TEXT_LENGTH, value.length) ||
    countLines(result) > Math.max(MAX_TEXT_LINES, countLines(value))
  );
}

/** Refuses a paste or a drop that would make any box in the form too long, and says so under that box. */
export function LengthLimit(): ReactNode {
  const messages = useFormMessages();
  const [refused, setRefused] = useState<{ container: Element; attempt: number }>();

  useEffect(() => {
    function check(event: Event): void {
      const box = event.target;
      const isBox = box instanceof HTMLInputElement || box instanceof HTMLTextAreaElement;
      if (!isBox || box.readOnly || !box.closest('form.form')) return;
      const container = box.closest('.field') ?? box.parentElement;
      if (!container || !exceedsLimit(box, event)) {
        setRefused(undefined);
        return;
      }
      event.preventDefault();
      event.stopPropagation();
      setRefused((last) => ({ container, attempt: (last?.attempt ?? 0) + 1 }));
    }
    // On the window, so that it runs before the handlers that turn a paste into rows or YAML.
    for (const type of EVENTS) window.addEventListener(type, check, true);
    return () => {
      for (const type of EVENTS) window.removeEventListener(type, check, true);
    };
  }, []);

  if (!refused) return null;
  return createPortal(
    // A new element for each attempt, so that a screen reader announces it again.
    <p className="error" role="alert" key={refused.attempt}>
      {messages.tooLong(MAX_TEXT_LENGTH, MAX_TEXT_LINES)}
    </p>,
    refused.container,
  );
}
