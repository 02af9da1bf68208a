import { type ReactNode, useState } from 'react';
import { useWords } from '../../i18n/use-words';
import { isStructure } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import type { ReviewRow } from '../model/review-rows';
import { MASK } from '../schema/replace-secrets';
import { PAGE } from '../store/disclosure';
import { describeValue, trailLabel } from '../theme/describe-field';
import { FieldLink } from './focus';

interface ReviewListProps {
  rows: ReviewRow[];
  /** Absent when there is no form to go back to. */
  onChange: ((id: string) => void) | undefined;
}

function Value({ row: { shown, trail } }: { row: ReviewRow }): ReactNode {
  const words = useWords();
  if (shown === undefined) return <dd className="review-value muted">{words.redacted}</dd>;
  if (shown === MASK) {
    return (
      <dd className="review-value">
        <span aria-hidden="true">{MASK}</span>
        <span className="visually-hidden">{words.review.hidden}</span>
      </dd>
    );
  }
  const isCode =
    isStructure(shown) && (Array.isArray(shown) ? shown.some(isStructure) : Object.keys(shown).length > 0);
  return (
    <dd className={isCode ? 'review-value input-code' : 'review-value'}>
      <bdi>{describeValue(shown, trail.at(-1), words)}</bdi>
    </dd>
  );
}

export function ReviewList({ rows, onChange }: ReviewListProps): ReactNode {
  const words = useWords();
  const [limit, setLimit] = useState(PAGE);
  return (
    <>
      <dl className="review-list">
        {rows.slice(0, limit).map((row) => {
          const field = row.trail.at(-1);
          const label = trailLabel(row.trail, words);
          return (
            <div key={toPointer(row.path)}>
              <dt dir="auto">{label}</dt>
              <Value row={row} />
              <dd className="review-action">
                {field?.locked ? (
                  <span className="field-lock">
                    <Icon name="lock" />
                    {words.review.locked}
                  </span>
                ) : (
                  field &&
                  onChange && (
                    <FieldLink id={field.id} onFollow={() => onChange(field.id)}>
                      <span aria-hidden="true">{words.review.change}</span>
                      <span className="visually-hidden">{words.review.changeField(label)}</span>
                    </FieldLink>
                  )
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      {rows.length > limit && (
        <div className="form-more">
          <Button small aria-expanded={false} onClick={() => setLimit(limit + PAGE * 10)}>
            {words.showMore(words.count(rows.length - limit))}
          </Button>
        </div>
      )}
    </>
  );
}
