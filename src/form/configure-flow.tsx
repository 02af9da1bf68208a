import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useMessages } from '../i18n/use-messages';
import { maskedPayloadOf } from './model/payload-of';
import { ConfigureForm } from './page/configure-form';
import { Review, type ReviewProps } from './page/review';
import { type SavingOptions, useSaving } from './page/use-saving';
import { type StoreSource, useStoreFor } from './page/use-store-for';
import { useView, type View, type ViewOptions } from './page/use-view';
import { SellerContext, StoreContext } from './store/form-context';
import './page/page.css';

// Re-exported so that the form is one chunk: every order loads it, and several small ones compress worse.
export { maskSecrets } from './mask-secrets';
export { patternEngineFor } from './page/use-store-for';
export { preloadValidationWorker } from './validation/create-validator';
export { ValueList } from './value-list';
export type { View, ViewOptions };

export interface ConfigureFlowProps extends StoreSource, SavingOptions, ViewOptions, ReviewProps {
  sellerName: string;
  /** Wraps the form or the review in the caller's heading. */
  frame: (view: View, content: ReactNode) => ReactNode;
  /** The payload as it would be sent now, with its secrets masked: on mount, and after each edit. */
  onPayloadChange?: (maskedPayload: Record<string, unknown>) => void;
}

/** The form for a schema, and then the review of what will be sent. */
export function ConfigureFlow(props: ConfigureFlowProps): ReactNode {
  const { common } = useMessages();
  const store = useStoreFor(props, props.saved);
  const save = useSaving(store, props);
  const { view, isValidating, toReview, toForm } = useView(store, props, save);

  const reportPayload = useEffectEvent(() =>
    props.onPayloadChange?.(maskedPayloadOf(store.form, store.answers.get().edits)),
  );
  useEffect(() => {
    reportPayload();
    return store.answers.subscribe(() => reportPayload());
  }, [store]);

  return props.frame(
    view,
    <StoreContext value={store}>
      <SellerContext value={props.sellerName}>
        {view === 'configure' && <ConfigureForm key={store.id} onContinue={toReview} />}
        {view === 'review' && !isValidating && <Review {...props} onBack={toForm} />}
        {isValidating && (
          <div className="skeleton skeleton-block" role="status">
            <span className="visually-hidden">{common.loading}</span>
          </div>
        )}
      </SellerContext>
    </StoreContext>,
  );
}
