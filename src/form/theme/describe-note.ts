import type { Words } from '../../i18n/use-words';
import { type Field, isContainer } from '../model/field';
import { defaultOf } from '../schema/default-of';
import { MASK, replaceSecrets } from '../schema/replace-secrets';
import { describeValue } from './describe-field';

const MAX_SHOWN_DEFAULT = 120;

/** What the customer should know about a field's present state. */
export function describeNote(field: Field, words: Words): string | undefined {
  if (field.edit?.retype) return words.retype;
  if (field.redacted && field.value === undefined) return words.redacted;
  if (field.role === 'undescribed') return words.extra;
  if (field.value !== undefined || field.problem) return undefined;
  if (field.hasUnfitDefault && !isContainer(field)) return words.ownDefaultApplies;
  const fallback = field.default ?? (field.edit?.cleared ? defaultOf(field.schema).value : undefined);
  if (fallback === undefined || fallback === null || field.required || field.redacted || isContainer(field))
    return undefined;
  const text = describeValue(
    (field.secret ? MASK : replaceSecrets(fallback, field.possibleSchemas, MASK)) ?? null,
    field,
    words,
  );
  return words.defaultApplies(
    text.length > MAX_SHOWN_DEFAULT ? `${text.slice(0, MAX_SHOWN_DEFAULT)}…` : text,
  );
}
