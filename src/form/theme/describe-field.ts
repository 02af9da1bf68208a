import type { Words } from '../../i18n/use-words';
import { isStructure, type Json, sameJson } from '../../lib/json';
import { toYaml } from '../files/to-yaml';
import { type Field, isContainer } from '../model/field';
import { distinctLabel, namedLabel } from '../model/layout';
import { emptyValue, unseenCharacters } from '../model/resolve-leaf';
import { maskedFallbackOf } from '../model/review-rows';
import { fits } from '../schema/default-of';

const MAX_SHOWN_DEFAULT = 120;

export function labelOf(field: Field, words: Words): string {
  if (field.role === 'root' || field.role === 'whole-form') return words.wholeForm;
  const position = (): string => words.item(words.count(Number(field.name) + 1).text);
  if (field.role === 'tuple-item') return field.declaredSchema.title ?? position();
  return field.role === 'item' ? position() : namedLabel(field) || words.newEntry;
}

/** A field's label with those of the sections above it. Keys below a secret are part of the secret. */
export function trailLabel(trail: readonly Field[], words: Words): string {
  const isHidden = (field: Field, depth: number): boolean =>
    field.role !== 'property' && trail[depth - 1]?.secret === true;
  return trail
    .flatMap((field, depth) => {
      const parent = trail[depth - 1];
      if (isHidden(field, depth)) return [];
      return parent && field.role === 'property' ? distinctLabel(parent, field) : labelOf(field, words);
    })
    .join(' › ');
}

/** A value as the customer would say it. Mask it first. */
export function describeValue(value: Json, field: Field | undefined, words: Words): string {
  const label = field?.schema.options?.find((option) => sameJson(option.value, value))?.label;
  if (label) return label;
  if (value === null) return words.notSet;
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (!isStructure(value)) return value === '' ? words.emptyText : String(value);
  if (Object.keys(value).length === 0) return words.none;
  if (!Array.isArray(value) || value.some(isStructure)) return toYaml(value);
  return value.map((item) => describeValue(item, undefined, words)).join('\n');
}

/** Whether leaving the field empty is an error. A required one may allow `""`, `null` or `[]`, which is then sent. */
export function mustBeAnswered(field: Field): boolean {
  const { kind, schema } = field;
  if (!field.required || field.hasUnfitDefault || field.redacted) return false;
  if (kind === 'choice' && schema.options?.length === 1) return true;
  const empty = kind === 'list' ? [] : emptyValue(field);
  return empty === undefined || !fits(empty === null ? field.declaredSchema : schema, empty);
}

/** What the customer should know about a field's present state. */
export function describeNote(field: Field, words: Words): string | undefined {
  if (field.edit?.retype) return words.retype;
  if (field.redacted && field.value === undefined) return words.redacted;
  const unseen = unseenCharacters(field);
  if (unseen) return words.problems[unseen];
  if (field.role === 'undescribed')
    return field.prefill === undefined && field.default === undefined
      ? words.files.unlistedNote
      : words.extra;
  if (field.value !== undefined || field.problem) return undefined;
  if (field.hasUnfitDefault && !isContainer(field)) return words.ownDefaultApplies;
  if (field.required || field.redacted || isContainer(field)) return undefined;
  const fallback = maskedFallbackOf(field);
  if (fallback === undefined) return undefined;
  const text = describeValue(fallback, field, words);
  return words.defaultApplies(
    text.length > MAX_SHOWN_DEFAULT ? `${text.slice(0, MAX_SHOWN_DEFAULT)}…` : text,
  );
}

/** An element id for a field, or for a part of one. */
export function domId(id: string, part = 'control'): string {
  return `${part}${id.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(36)}-`)}`;
}
