import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../../i18n/use-words';
import { type Json, sameJson } from '../../../lib/json';
import type { Field } from '../../model/field';
import type { Option } from '../../schema/read-hints';
import { MASK } from '../../schema/replace-secrets';
import { fieldOptions } from '../field-options';
import { useControlAttributes } from './control-attributes';

const textOf = (value: Json): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** A value that is not among the options is added to them, or the control would show something else. */
function optionsFor({ schema, value, secret }: Field): Option[] {
  const options = (schema.options ?? []).filter((option) => option.value !== null || option.label);
  const unlisted =
    value !== undefined && value !== null && !options.some((option) => sameJson(option.value, value));
  return unlisted ? [...options, { value, label: secret ? MASK : undefined }] : options;
}

export function SelectWidget(props: WidgetProps): ReactNode {
  const { value, readonly, required, placeholder, uiSchema, onChange } = props;
  const words = useWords();
  const field = fieldOptions(uiSchema).model;
  const options = optionsFor(field);
  // The text of `1` and `"1"` is the same, and the empty text stands for no choice.
  const plain =
    !field.secret && new Set(['', ...options.map((option) => textOf(option.value))]).size > options.length;
  const keys = options.map((option, index) => (plain ? textOf(option.value) : `#${index}`));
  const selected = keys[options.findIndex((option) => sameJson(option.value, value))] ?? '';
  const canBeEmpty =
    !required || field.declaredSchema.options?.some((option) => option.value === null && !option.label);
  return (
    <select
      {...useControlAttributes(props)}
      className="input"
      value={selected}
      disabled={readonly}
      onChange={(event) => onChange(options[keys.indexOf(event.target.value)]?.value)}
    >
      {(canBeEmpty || selected === '') && (
        <option value="">{placeholder || (required ? words.choose : words.notSet)}</option>
      )}
      {options.map((option, index) => (
        <option key={keys[index]} value={keys[index]}>
          {option.label ?? (textOf(option.value) || words.emptyText)}
        </option>
      ))}
    </select>
  );
}
