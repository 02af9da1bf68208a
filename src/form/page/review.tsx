import { type ReactNode, useContext, useMemo, useState } from 'react';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { useWords } from '../../i18n/use-words';
import type { JsonObject } from '../../lib/json';
import { Button } from '../../ui/button';
import { hasQuestions } from '../model/count-fields';
import { payloadOf } from '../model/payload-of';
import { type ReviewRow, reviewRows } from '../model/review-rows';
import { SellerContext, useAnswers, useFormStore } from '../store/form-context';
import { ReviewList } from './review-list';

export interface ReviewProps {
  /** Shown in the review, above the main button. */
  reviewFooter?: ReactNode;
  submitLabel: string;
  submitting?: boolean;
  onSubmit: (payload: JsonObject) => void;
}

/** A few defaults are quicker to read than to unfold. */
const FEW_DEFAULTS = 8;

export function Review(props: ReviewProps & { onBack: () => void }): ReactNode {
  const { reviewFooter, submitLabel, submitting, onSubmit, onBack } = props;
  const store = useFormStore();
  const { common } = useMessages();
  const words = useWords();
  const seller = useContext(SellerContext);
  const { edits, root } = useAnswers();
  const payload = useMemo(() => payloadOf(store.form, edits), [store, edits]);
  const rows = useMemo(() => reviewRows(root, payload), [root, payload]);
  const from = (source: ReviewRow['source']): ReviewRow[] => rows.filter((row) => row.source === source);
  const defaults = from('default');
  const [unfolded, setUnfolded] = useState(defaults.length <= FEW_DEFAULTS && !store.large);
  const editable = hasQuestions(root);

  const change = (id: string): void => {
    if (submitting) return;
    store.goTo(id);
    onBack();
  };
  const list = (listed: ReviewRow[]): ReactNode => (
    <ReviewList rows={listed} onChange={editable ? change : undefined} />
  );
  const choices = [
    { title: words.review.yours, listed: from('customer') },
    { title: words.review.sellers(isolate(seller)), listed: from('seller') },
  ];

  return (
    <form
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!submitting) onSubmit(payload);
      }}
    >
      {rows.length === 0 && <p className="muted">{editable ? words.review.nothing : words.noQuestions}</p>}
      {choices.map(
        ({ title, listed }) =>
          listed.length > 0 && (
            <section key={title} className="review-section">
              <h2>{title}</h2>
              {list(listed)}
            </section>
          ),
      )}
      {defaults.length > 0 && (
        <section className="review-section">
          <h2>
            <button
              type="button"
              className="form-toggle"
              aria-expanded={unfolded}
              onClick={() => setUnfolded(!unfolded)}
            >
              {words.review.defaults(words.count(defaults.length))}
            </button>
          </h2>
          {unfolded && list(defaults)}
        </section>
      )}
      {reviewFooter}
      <div className="actions">
        {editable && (
          <Button disabled={submitting} onClick={onBack}>
            {common.back}
          </Button>
        )}
        <Button type="submit" busy={submitting}>
          {submitLabel}
        </Button>
      </div>
    </form>
  );
}
