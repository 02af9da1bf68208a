import type { RJSFSchema, UiSchema } from '@rjsf/utils';
import type { Words } from '../../i18n/use-words';
import { type Json, sameJson } from '../../lib/json';
import { toYaml } from '../files/to-yaml';
import { type Field, isContainer, isRow } from '../model/field';
import { generateSecret } from '../model/generate-secret';
import { isMultiline } from '../model/resolve-leaf';
import { CONTROLS } from '../schema/controls';
import type { MergedSchema } from '../schema/merged-schema';
import type { Option } from '../schema/read-hints';
import { MASK } from '../schema/replace-secrets';
import { typeNames } from '../schema/type-set';
import { describeNote, domId, labelOf } from './describe-field';

const LIMITS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'] as const;
const TYPE_BY_KIND: Record<string, string> = { object: 'object', list: 'array', boolean: 'boolean' };

/** A value that is not among the options is added to them, or the control would show something else. */
function optionsFor({ kind, schema, value, secret }: Field): Option[] | undefined {
  if (kind !== 'choice') return undefined;
  const options = (schema.options ?? []).filter((option) => option.value !== null || option.label);
  const unlisted =
    value !== undefined && value !== null && !options.some((option) => sameJson(option.value, value));
  return unlisted ? [...options, { value, label: secret ? MASK : undefined }] : options;
}

const optionLabel = ({ value, label }: Option, words: Words): string =>
  label ?? (typeof value === 'string' ? value || words.emptyText : JSON.stringify(value));

/** RJSF goes by the first of several types, so the most general one leads. */
function typeOf({ types }: MergedSchema): string | string[] {
  const names = typeNames(types).filter((name, _, all) => name !== 'integer' || !all.includes('number'));
  return names.length > 1 ? names.reverse() : (names[0] ?? 'string');
}

/** One level of the field's schema. Its references, branches and conditions are settled already. */
export function schemaOf(field: Field, words: Words): RJSFSchema {
  const { schema } = field;
  const format = schema.parts.find((part) => part.checks.format)?.checks.format;
  const keywords = {
    type: TYPE_BY_KIND[field.kind] ?? typeOf(schema),
    title: labelOf(field, words),
    description:
      field.role === 'whole-form' || (isRow(field) && !isContainer(field)) ? undefined : schema.description,
    // RJSF looks a format up with `in`, and would take `constructor` for a widget.
    format: format && format in Object.prototype ? undefined : format,
    enum: optionsFor(field)?.map((option) => option.value),
    multipleOf: schema.parts.find((part) => part.checks.multipleOf)?.checks.multipleOf,
    ...Object.fromEntries(LIMITS.map((keyword) => [keyword, schema.limit(keyword)])),
  };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

/** The name of the widget in RJSF's registry: the hint's if it suits the field, then the format's. */
function widgetOf(field: Field, schema: RJSFSchema): string {
  const { kind, secret, possibleSchemas } = field;
  if (kind === 'yaml') return secret || possibleSchemas.holdsSecrets ? 'password' : 'textarea';
  if (secret && (kind === 'text' || kind === 'number')) return 'password';
  if (isMultiline(field)) return 'textarea';
  if (kind === 'boolean') return 'checkbox';
  const names = [field.schema.hints.widget, 'select', schema.format];
  return names.find((name) => name && CONTROLS[name]?.(schema)) ?? 'text';
}

/** The text of a box, which must not change while it is typed: `0,50` stays, though its value is 0.5. */
function textOf({ kind, edit, initialValue }: Field): string | undefined {
  const typed = edit?.yaml?.text ?? edit?.text;
  if (typed !== undefined || kind !== 'yaml') return typed;
  const given = edit?.value === undefined ? initialValue : edit.value;
  return given === undefined || given === null ? '' : toYaml(given);
}

/** The field's `x-ui` hints as a `uiSchema`. Our own options are listed in `widgets/control-props.ts`. */
export function uiSchemaOf(field: Field, schema: RJSFSchema, words: Words): UiSchema {
  const help = describeNote(field, words);
  if (isContainer(field)) return { 'ui:help': help };
  const { placeholder, step } = field.schema.hints;
  const yaml = field.kind === 'yaml';
  return {
    // One box or one select stands for the whole value, whatever its type.
    ...((yaml || field.kind === 'choice') && { 'ui:field': 'StringField' }),
    'ui:widget': widgetOf(field, schema),
    'ui:placeholder':
      field.redacted && field.kind !== 'choice' ? MASK : (placeholder ?? (yaml ? words.yamlHint : undefined)),
    'ui:enumNames': optionsFor(field)?.map((option) => optionLabel(option, words)),
    'ui:help': help,
    'ui:options': {
      step,
      yaml,
      text: textOf(field),
      multiline: yaml || isMultiline(field),
      secret: field.secret,
      generate: field.kind === 'text' ? () => generateSecret(field.schema) : undefined,
      redacted: field.redacted,
      nullable: field.declaredSchema.options?.some((option) => option.value === null && !option.label),
      describedBy: field.locked ? domId(field.id, 'lock') : undefined,
    },
  };
}

/** As in RJSF's own number field, text that cannot be read as the field's type is passed on as it is. */
export function formDataOf({ value, edit, problem }: Field): Json | undefined {
  return value === undefined && problem ? edit?.text || undefined : value;
}
