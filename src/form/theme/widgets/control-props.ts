import {
  descriptionId,
  type EnumOptionsType,
  errorId,
  examplesId,
  helpId,
  type WidgetProps,
} from '@rjsf/utils';
import type { AriaAttributes } from 'react';
import { flushSync } from 'react-dom';

/** RJSF's props, with the options that `uiSchemaOf` adds to RJSF's own. */
export interface ControlProps extends WidgetProps {
  options: WidgetProps['options'] & {
    /** What was typed, where the value came from typing. */
    text?: string;
    /** The text is YAML or JSON, for a value that has no control of its own. */
    yaml?: boolean;
    multiline?: boolean;
    secret?: boolean;
    /** The seller gave a value that the browser is not told. */
    redacted?: boolean;
    /** A secret that somebody else issues, such as a licence. It is no login. */
    issued?: boolean;
    /** Makes a random secret that fits the field, where one is of use. */
    generate?: () => string;
    step?: number;
    /** The ids of further elements that describe the control. */
    describedBy?: string;
  };
}

/** A longer list of options gets a search box. */
export const MAX_UNSEARCHED = 15;

/** Settings are names and addresses, which a keyboard must not capitalise or correct. */
export const VERBATIM = {
  autoComplete: 'off',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

/** What every native control carries: its pointer as `name`, and its state for a screen reader. */
export function controlAttributes(props: ControlProps): AriaAttributes & { id: string; name?: string } {
  const { id, htmlName, rawErrors, required, schema, options } = props;
  const invalid = Boolean(rawErrors?.length);
  const describedBy = [
    invalid && errorId(id),
    schema.description && descriptionId(id),
    schema.examples && examplesId(id),
    options.describedBy,
    options.help && helpId(id),
  ];
  return {
    id,
    name: htmlName,
    'aria-invalid': invalid || undefined,
    'aria-required': required || undefined,
    'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
  };
}

/** An option without a label of its own shows its value, which a page translator must leave alone. */
export const translateOf = ({ value, label }: EnumOptionsType): 'no' | undefined =>
  label === String(value) ? 'no' : undefined;

export const textOf = ({ options, value }: ControlProps): string => options.text ?? String(value ?? '');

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
