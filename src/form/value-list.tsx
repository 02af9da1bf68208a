import { type ReactNode, useMemo } from 'react';
import type { JsonObject } from '../lib/json';
import { createForm } from './model/create-form';
import { reviewRows } from './model/review-rows';
import { ReviewList } from './page/review-list';
import './page/index.css';

interface ValueListProps {
  /** The offer's `input_schema` and `field_values`, as they came. */
  schema: unknown;
  prefills?: Record<string, unknown>;
  /** Bare values, such as a draft's `field_values`. */
  values: Record<string, unknown>;
}

/** Lists the given values as the review would, secrets masked, with no way to change them. */
export function ValueList({ schema, prefills, values }: ValueListProps): ReactNode {
  const rows = useMemo(
    () => reviewRows(createForm({ schema, prefills, draftValues: values }).resolve(), values as JsonObject),
    [schema, prefills, values],
  );
  return (
    <section className="review-section">
      <ReviewList rows={rows} onChange={undefined} />
    </section>
  );
}
