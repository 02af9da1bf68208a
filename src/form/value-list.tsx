import { type ReactNode, useMemo } from 'react';
import type { JsonObject } from '../lib/json';
import { SMALL_FORM } from './model/count-fields';
import { createForm } from './model/create-form';
import { type ReviewRow, reviewRows } from './model/review-rows';
import { ReviewSections } from './page/review-sections';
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
  const root = useMemo(
    () => createForm({ schema, prefills, draftValues: values }).resolve(),
    [schema, prefills, values],
  );
  const rows = useMemo(() => reviewRows(root, values as JsonObject), [root, values]);
  const isListed = ({ source }: ReviewRow): boolean => source === 'customer' || rows.length <= SMALL_FORM;
  const lists = [{ rows: rows.filter(isListed), atLeast: SMALL_FORM }];
  return (
    <div className="form">
      <ReviewSections root={root} lists={lists} rest={rows.filter((row) => !isListed(row))} />
    </div>
  );
}
