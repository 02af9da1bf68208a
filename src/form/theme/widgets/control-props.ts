import {
  descriptionId,
  type EnumOptionsType,
  errorId,
  examplesId,
  helpId,
  type WidgetProps,
} from '@rjsf/utils';
import type { AriaAttributes } from 'react';
import type { PairFormat } from '../yaml-box';

/** RJSF's props, with the options that `uiOptionsOf` adds to RJSF's own. */
export interface ControlProps extends WidgetProps {
  options: WidgetProps['options'] & {
    /** The raw text, if the value was typed. */
    text?: string;
    /** The text is YAML or JSON, for a value that has no control of its own. */
    yaml?: boolean;
    /** Pasted `A=1` lines are converted to this structure. */
    pairFormat?: PairFormat;
    /** `{}` or `[]`, which a YAML box shows as blank so that its placeholder can be read. */
    emptyText?: string;
    /** Leaving the choice empty sends `null`, which is one of its options. */
    emptyIsNull?: boolean;
    multiline?: boolean;
    secret?: boolean;
    /** An ordinary box whose text has a secret in it now, such as a URL with a password. */
    holdsSecret?: boolean;
    /** The seller set a value that is not sent to the browser. */
    redacted?: boolean;
    /** A secret issued by a third party, such as a licence key. Password managers should ignore it. */
    issued?: boolean;
    /** Generates a random secret that fits the field. Absent where that makes no sense. */
    generate?: () => string;
    step?: number;
    /** The ids of further elements that describe the control. */
    describedBy?: string;
  };
}

/** A longer list of options can be searched. */
export const MAX_OPTIONS_WITHOUT_SEARCH = 15;

/** Settings are names and addresses, which a keyboard must not capitalise or correct. */
export const NO_AUTOCORRECT = {
  autoComplete: 'off',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

/** The attributes of every native control: its id, its JSON Pointer as `name`, and its ARIA state. */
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

/** Whether a choice lists "Not set" before its options. */
export const offersNoAnswer = ({ required, options }: ControlProps): boolean =>
  !required && !options.emptyIsNull;

/** An option without a label of its own shows its value, which a page translator must leave alone. */
export const translateAttribute = ({ value, label }: EnumOptionsType): 'no' | undefined =>
  label === String(value) ? 'no' : undefined;

export const textOf = ({ options, value }: ControlProps): string => options.text ?? String(value ?? '');
