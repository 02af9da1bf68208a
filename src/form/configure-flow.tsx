import type { ReactNode } from 'react';
import { useMessages } from '../i18n/use-messages';
import { ConfigureForm } from './page/configure-form';
import { Review } from './page/review';
import { usePayloadReports } from './page/use-payload-reports';
import { useSaving } from './page/use-saving';
import { useStoreFor } from './page/use-store-for';
import { useViewGate } from './page/use-view-gate';
import { SellerContext, StoreContext } from './store/form-context';
import './page/index.css';

export interface ConfigureFlowProps {
  /** The offer's `input_schema`, as it came. */
  schema: unknown;
  /** The offer's `field_values`, as they came. */
  prefills: Record<string, unknown> | undefined;
  /** Bare values from the draft, or from an earlier one that is being started again. Read once on mount. */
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
  /** The payload as it would be sent now, with its secrets masked: on mount, and after each edit. */
  onPayloadChange?: (maskedPayload: Record<string, unknown>) => void;
}

export function ConfigureFlow(props: ConfigureFlowProps): ReactNode {
  const { view, onViewChange, serverErrors } = props;
  const { common } = useMessages();
  const store = useStoreFor(props);
  const save = useSaving(store, props.onSave);
  const { showing, onContinue } = useViewGate(store, { view, onViewChange, serverErrors, save });
  usePayloadReports(store, props.onPayloadChange);

  return (
    <StoreContext value={store}>
      <SellerContext value={props.sellerName}>
        {showing === 'configure' && <ConfigureForm key={store.id} onContinue={onContinue} />}
        {showing === 'review' && (
          <Review
            footer={props.reviewFooter}
            submitLabel={props.submitLabel}
            submitting={props.submitting}
            onSubmit={props.onSubmit}
            onBack={() => onViewChange('configure')}
          />
        )}
        {showing === 'waiting' && (
          <div className="skeleton skeleton-block" role="status">
            <span className="visually-hidden">{common.loading}</span>
          </div>
        )}
      </SellerContext>
    </StoreContext>
  );
}
