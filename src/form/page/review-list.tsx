import { type ReactNode, useRef, useState } from 'react';
import { type FormMessages, useFormMessages } from '../../i18n/form-messages';
import { isStructure } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { type Field, isEditable } from '../model/field';
import { distinctLabel } from '../model/layout';
import type { ReviewRow } from '../model/review-rows';
import { MASK } from '../secrets/mask';
import { PAGE_SIZE } from '../store/disclosure';
import { branchLabels } from '../theme/branch-select';
import { describeValue, labelOf } from '../theme/describe-field';
import { ShowMore } from '../theme/section';
import { FieldLink, focusFirstAdded } from './focus';

export interface ReviewListProps {
  root: Field;
  rows: readonly ReviewRow[];
  /** How many rows to show before "Show more". */
  initialLimit?: number;
  /** The heading above already names the rows' top-level section. */
  inSection?: boolean;
  /** Absent when there is no form to go back to. */
  onChange?: (id: string) => void;
}

/** A longer value is truncated, with a button for the rest. */
const SHORT_VALUE = /^(?:.{0,120}\n){0,3}.{0,120}/;
const SHORT_LENGTH = 160;
export const shorten = (text: string): string => (SHORT_VALUE.exec(text)?.[0] ?? '').slice(0, SHORT_LENGTH);

/** The labels from the top-level section down. */
export function labelsOf(root: Field, { trail }: ReviewRow, messages: FormMessages): string[] {
  return trail.map((field, depth) =>
    field.role === 'property' ? distinctLabel(trail[depth - 1] ?? root, field) : labelOf(field, messages),
  );
}

/** A row's value as text. An option or a branch is shown by its label. */
export function textOf(root: Field, { shown, fallback, trail }: ReviewRow, messages: FormMessages): string {
  const field = trail.at(-1);
  if (shown === undefined) {
    if (fallback !== undefined) return messages.defaultApplies(describeValue(fallback, field, messages));
    if (field?.redacted) return messages.redacted;
    return field?.hasUnfitDefault ? messages.ownDefaultApplies : messages.notSet;
  }
  const branch = (trail.at(-2) ?? root).branchChoices.find(
    ({ union }) => union.discriminator === field?.name,
  );
  if (branch && field?.schema.options?.length === 1 && shown !== MASK)
    return branchLabels(branch.union, messages)[branch.index] ?? '';
  if (field?.kind !== 'list' || !Array.isArray(shown) || shown.length === 0)
    return describeValue(shown, field, messages);
  const items = field.children().filter((item) => item.value !== undefined);
  return shown.map((item, index) => describeValue(item, items[index], messages)).join('\n');
}

function Value({ root, row }: { root: Field; row: ReviewRow }): ReactNode {
  const messages = useFormMessages();
  const [isExpanded, setExpanded] = useState(false);
  const { shown, trail } = row;
  if (shown === MASK) {
    return (
      <dd className="review-value">
        <span aria-hidden="true">{MASK}</span>
        <span className="visually-hidden">{messages.review.hidden}</span>
      </dd>
    );
  }
  const text = textOf(root, row, messages);
  const isTruncated = shorten(text).length < text.trimEnd().length;
  const isEmpty = (shown ?? '') === '' || (isStructure(shown) && Object.keys(shown).length === 0);
  const isCode = !isEmpty && isStructure(shown) && (!Array.isArray(shown) || shown.some(isStructure));
  const isTranslatable =
    isEmpty || typeof shown === 'boolean' || (trail.at(-1)?.kind === 'choice' && text !== `${shown}`);
  return (
    <dd className={`review-value${isCode ? ' input-code' : ''}${isEmpty ? ' muted' : ''}`}>
      <bdi translate={isTranslatable ? undefined : 'no'}>
        {isTruncated && !isExpanded ? `${shorten(text)}…` : text}
      </bdi>
      {isTruncated && (
        <Button small variant="link" aria-expanded={isExpanded} onClick={() => setExpanded(!isExpanded)}>
          {isExpanded ? messages.review.less : messages.review.whole}
        </Button>
      )}
    </dd>
  );
}

export function ReviewList({
  root,
  rows,
  initialLimit = PAGE_SIZE,
  inSection,
  onChange,
}: ReviewListProps): ReactNode {
  const messages = useFormMessages();
  const [limit, setLimit] = useState(initialLimit);
  const list = useRef<HTMLDListElement>(null);
  const showMore = (): void => focusFirstAdded(list.current, () => setLimit(limit + PAGE_SIZE * 10));
  return (
    <>
      <dl className="review-list" ref={list}>
        {rows.slice(0, limit).map((row) => {
          const field = row.trail.at(-1);
          const labels = labelsOf(root, row, messages);
          return (
            <div key={`${field?.id} ${toPointer(row.path)}`}>
              <dt dir="auto">{labels.slice(inSection && labels.length > 1 ? 1 : 0).join(' › ')}</dt>
              <Value root={root} row={row} />
              <dd className="review-action">
                {field?.locked && (
                  <span className="field-lock">
                    <Icon name="lock" />
                    {messages.review.locked}
                  </span>
                )}
                {field && isEditable(field) && onChange && (
                  <FieldLink id={field.id} onFollow={() => onChange(field.id)}>
                    <span aria-hidden="true">{messages.review.change}</span>
                    <span className="visually-hidden">{messages.review.changeField(labels.join(' › '))}</span>
                  </FieldLink>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      {rows.length > limit && (
        <ShowMore onClick={showMore}>{messages.showMore(messages.count(rows.length - limit))}</ShowMore>
      )}
    </>
  );
}
