import type { RJSFSchema, UIOptionsType } from '@rjsf/utils';
import type { FormMessages } from '../../i18n/form-messages';
import { isBlank, type Json, sameJson } from '../../lib/json';
import { toYaml } from '../files/to-yaml';
import { demandsAnswer, type Field, isContainer, isEditable } from '../model/field';
import { isChoiceSet } from '../model/layout';
import { emptyValue, isMultiline } from '../model/resolve-leaf';
import { CONTROLS } from '../schema/controls';
import type { MergedSchema } from '../schema/merged-schema';
import { fits } from '../schema/merged-schema';
import type { Option } from '../schema/read-hints';
import { typeNames } from '../schema/type-set';
import { isSecretText } from '../secrets/detect';
import { isIssuedElsewhere } from '../secrets/generate';
import { hasSecrets, MASK } from '../secrets/mask';
import { domId } from './describe-field';
import { describeNote } from './describe-note';
import { MAX_OPTIONS_WITHOUT_SEARCH } from './widgets/control-props';
import { conventionalExample, emptyStructureText, pairFormatOf } from './yaml-box';

const LIMITS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'] as const;
const TYPE_BY_KIND: Record<string, string> = { object: 'object', list: 'array', boolean: 'boolean' };
const MAX_RADIOS = 6;
/** The formats that the date widget produces. A field whose pattern rejects them all gets a text box. */
const DATE_SAMPLES = ['2030-01-31', '09:30:00', '2030-01-31T09:30:00Z'];

/** A value that is not among the options is added to them, or the control would show something else. */
function optionsFor(field: Field): Option[] | undefined {
  const { kind, schema, value, initialValue, secret } = field;
  const isSet = isChoiceSet(field);
  if (kind !== 'choice' && !isSet) return undefined;
  const listed = (isSet ? schema.item(0) : schema).options ?? [];
  const options = demandsAnswer(field) ? listed.filter((option) => !isBlank(option.value)) : [...listed];
  for (const given of isSet ? [initialValue, value].flat() : [value]) {
    const isUnset = given === undefined || given === null || (given === '' && demandsAnswer(field));
    if (isUnset || options.some((option) => sameJson(option.value, given))) continue;
    options.push({ value: given, label: secret ? MASK : undefined });
  }
  return options;
}

/** Text is quoted where it would read like another option, as "true" does beside true. */
function optionLabels(options: readonly Option[], messages: FormMessages): string[] {
  const others = new Set(
    options.flatMap(({ value, label }) => (typeof value === 'string' || label ? [] : JSON.stringify(value))),
  );
  return options.map(({ value, label }) => {
    if (label !== undefined) return label;
    if (value === null) return messages.nullOption;
    const isPlainText = typeof value === 'string' && !others.has(value);
    return isPlainText ? value || messages.emptyText : JSON.stringify(value);
  });
}

/** RJSF reads an option's help only from `oneOf`. Help that is the same for every option is left out. */
function choiceKeywords(options: Option[], messages: FormMessages): RJSFSchema {
  if (options.every((option) => option.description === options[0]?.description))
    return { enum: options.map((option) => option.value) };
  const labels = optionLabels(options, messages);
  return {
    oneOf: options.map((option, index) => ({
      const: option.value,
      title: labels[index],
      description: option.description,
    })),
  };
}

/** RJSF uses the first of several types, so the most general one goes first. */
function typeOf({ types }: MergedSchema): string | string[] {
  const names = typeNames(types).filter((name, _, all) => name !== 'integer' || !all.includes('number'));
  return names.length > 1 ? names.reverse() : (names[0] ?? 'string');
}

/** One level of the field's schema. Its references, branches and conditions are already resolved. */
export function schemaOf(field: Field, title: string, messages: FormMessages): RJSFSchema {
  const { schema, kind } = field;
  const format = schema.parts.find((part) => part.checks.format)?.checks.format;
  const examples = schema.annotation('examples');
  const hidesExamples = examples && (field.secret || field.possibleSchemas.holdsSecrets);
  const options = optionsFor(field);
  const choices = options && choiceKeywords(options, messages);
  const keywords = {
    type: TYPE_BY_KIND[kind] ?? typeOf(schema),
    title,
    description: field.role === 'whole-form' ? undefined : schema.description,
    examples: hidesExamples ? undefined : examples,
    // RJSF looks a format up with `in`, and would treat `constructor` as a widget.
    format: format && format in Object.prototype ? undefined : format,
    multipleOf: schema.parts.find((part) => part.checks.multipleOf)?.checks.multipleOf,
  };
  const result: RJSFSchema =
    kind === 'list' && choices ? { items: choices, uniqueItems: true } : { ...choices };
  // RJSF tests for some keywords with `in`, so an absent one must have no key.
  for (const [keyword, value] of Object.entries(keywords)) if (value !== undefined) result[keyword] = value;
  for (const keyword of LIMITS) {
    const limit = schema.limit(keyword);
    if (limit !== undefined) result[keyword] = limit;
  }
  return result;
}

/** The name of the widget in RJSF's registry: the hint's if it suits the field, else the format's or the default. */
function widgetOf(field: Field, schema: RJSFSchema): string {
  const { kind, secret } = field;
  if (kind === 'yaml') return secret || field.possibleSchemas.holdsSecrets ? 'password' : 'textarea';
  if (secret && (kind === 'text' || kind === 'number')) return 'password';
  // Stay a text area when the second line is erased, or the line break and the caret would be lost.
  if (isMultiline(field) || (kind === 'text' && field.edit?.text?.includes('\n'))) return 'textarea';
  if (kind === 'boolean') return 'checkbox';
  const { widget: hint } = field.schema.hints;
  const count = (schema.enum ?? schema.oneOf)?.length ?? 0;
  const defaultChoiceWidget = schema.oneOf && count <= MAX_RADIOS ? 'radio' : 'select';
  const name = [hint, defaultChoiceWidget, 'checkboxes', schema.format, 'date'].find(
    (each) => each && CONTROLS[each]?.(schema),
  );
  if (name === 'date' && !DATE_SAMPLES.some((sample) => fits(field.schema, sample))) return 'text';
  return name === 'select' && count > MAX_OPTIONS_WITHOUT_SEARCH ? 'search' : (name ?? 'text');
}

/** The text to show, which must not be reformatted while typing: `0,50` stays, though its value is 0.5. */
function textOf({ kind, edit, initialValue }: Field): string | undefined {
  const typed = edit?.yaml?.text ?? edit?.text;
  if (typed !== undefined || kind !== 'yaml') return typed;
  const given = edit?.value === undefined ? initialValue : edit.value;
  return given === undefined || given === null ? '' : toYaml(given);
}

/** A YAML box shows its first example, which also shows the expected structure. */
function placeholderOf(field: Field, { examples }: RJSFSchema, messages: FormMessages): string | undefined {
  const { kind, redacted, schema } = field;
  if (redacted && kind !== 'choice') return MASK;
  if (schema.hints.placeholder !== undefined || kind !== 'yaml') return schema.hints.placeholder;
  const example = (Array.isArray(examples) ? (examples[0] as Json) : undefined) ?? conventionalExample(field);
  return example === undefined ? undefined : `# ${messages.example}\n${toYaml(example)}`;
}

/** Whether a box has a secret in its value, or in text that gives no value, such as a comment. */
function holdsSecret(field: Field, text: string | undefined): boolean {
  if (field.kind !== 'text' && field.kind !== 'yaml') return false;
  return hasSecrets(field.value ?? null, field) || (field.kind === 'yaml' && isSecretText(text ?? '', field));
}

/** The field's `ui:options`. Those that are not RJSF's own are listed in `widgets/control-props.ts`. */
export function uiOptionsOf(field: Field, schema: RJSFSchema, messages: FormMessages): UIOptionsType {
  const help = describeNote(field, messages);
  const isSet = isChoiceSet(field);
  if (isContainer(field) && !isSet) return { help };
  const yaml = field.kind === 'yaml';
  const placeholder = placeholderOf(field, schema, messages);
  const options = optionsFor(field);
  const [widget, text] = [widgetOf(field, schema), textOf(field)];
  return {
    // One text area or select holds the whole value, whatever its type.
    field: isSet ? 'ChoiceSetField' : yaml || field.kind === 'choice' ? 'StringField' : undefined,
    widget,
    placeholder: placeholder ?? (yaml ? messages.yamlHint : undefined),
    enumNames: options && optionLabels(options, messages),
    emptyIsNull:
      options?.some(({ value }) => value === null) &&
      (field.initialValue === null || emptyValue(field) === null),
    help,
    step: field.schema.hints.step,
    yaml,
    pairFormat: pairFormatOf(field),
    emptyText: placeholder && isEditable(field) ? emptyStructureText(field) : undefined,
    text,
    multiline: yaml || isMultiline(field),
    secret: field.secret,
    holdsSecret: widget !== 'password' && holdsSecret(field, text),
    issued: field.secret && isIssuedElsewhere(field),
    redacted: field.redacted,
    describedBy: field.locked ? domId(field.id, 'lock') : undefined,
  };
}

/** As in RJSF's own number field, text that cannot be parsed as the field's type is passed on as it is. */
export function formDataOf({ value, edit, problem }: Field): Json | undefined {
  return value === undefined && problem ? edit?.text || undefined : value;
}
