import type { ReactNode } from 'react';

export interface ConfigureFlowProps {
  /** The offer's `input_schema`, as it came. */
  schema: unknown;
  /** The offer's `field_values`, as they came. */
  prefills: Record<string, unknown> | undefined;
  /** Bare values from the draft, or from an earlier one that is being started again. */
  draftValues: Record<string, unknown> | undefined;
  sellerName: string;
  /** The caller draws the heading. The flow asks for `review` after a valid Continue, or when there are no fields. */
  view: 'configure' | 'review';
  onViewChange: (view: 'configure' | 'review') => void;
  /** What `onSave` last gave, read back from storage: unchecked, and read once on mount. */
  saved: unknown;
  /** The unsent answers as versioned JSON, with no secret in it. */
  onSave: (saved: unknown) => void;
  /** A new list sends the customer back to `configure`, with each entry at its field or in the summary. */
  serverErrors: readonly { path: readonly (string | number)[]; message: string }[];
  /** Shown in the review, above the main button. */
  reviewFooter?: ReactNode;
  submitLabel: string;
  submitting: boolean;
  onSubmit: (payload: Record<string, unknown>) => void;
}

export function ConfigureFlow(_props: ConfigureFlowProps): ReactNode {
  throw new Error('The form is not built yet.');
}
