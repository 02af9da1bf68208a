import { flushSync } from 'react-dom';

/** Makes a change that may swap a text box for a text area, or back, and leaves the caret where it was. */
export function keepCaret(id: string, caret: number, change: () => void): void {
  const before = document.getElementById(id);
  flushSync(change);
  const after = document.getElementById(id);
  if (after === before || !(after instanceof HTMLInputElement || after instanceof HTMLTextAreaElement))
    return;
  after.focus();
  after.setSelectionRange(caret, caret);
}
