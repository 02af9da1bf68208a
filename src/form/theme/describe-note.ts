import type { FormMessages } from '../../i18n/form-messages';
import { keysOf } from '../../lib/json';
import { compareValues } from '../model/differences';
import { type Field, isContainer } from '../model/field';
import { childAt } from '../model/find-field';
import { describeWarning } from './describe-field';

/**
 * Names what the customer may have removed at this field, or returns `undefined` if nothing. It looks only at the
 * field, so it is cheap enough for each keystroke. `RemovalNote` finds out what the payload makes of it.
 */
export function removedKeys(field: Field): string | undefined {
  const { kind, edit, value } = field;
  if (field.redacted || !(field.changed || field.inDraft || field.omitted === true)) return undefined;
  if (value === undefined && (kind !== 'object' || edit?.cleared))
    return (field.problem?.code ?? 'required') === 'required' ? '/' : undefined;
  if (kind === 'yaml') {
    const removals = compareValues([], field.initialValue, value).filter(({ after }) => after === undefined);
    return removals.map(({ path }) => `/${path.join('/')}`).join() || undefined;
  }
  if (kind !== 'object') return undefined;
  const missing = [...keysOf(field.prefill), ...keysOf(field.default)].filter((key) => !childAt(field, key));
  return [...missing, ...(edit?.branches ?? [])].map((key) => `/${key}`).join() || undefined;
}

/** The note under a field about its current state. */
export function describeNote(field: Field, messages: FormMessages): string | undefined {
  const { value, edit, problem } = field;
  if (problem?.code === 'missingSecrets') return messages.retypeInBox(problem.names.join(', '));
  if (edit?.retype) return messages.retype;
  if (field.redacted && (field.kind === 'object' ? edit : field.kind === 'list' && value))
    return messages.review.replacing;
  if (field.redacted && value === undefined) return messages.redacted;
  const warning = describeWarning(field, messages);
  if (warning) return warning;
  if (field.role === 'undescribed')
    return field.prefill === undefined && field.default === undefined
      ? messages.files.unlistedNote
      : messages.extra;
  if (isContainer(field)) return undefined;
  if (field.hasUnfitDefault && value === undefined && !field.problem) return messages.ownDefaultApplies;
  if (edit?.value === '' && field.changed && field.kind === 'text') return messages.review.sentEmpty;
  return removedKeys(field) && messages.review.removed;
}
