import { type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { noteGeneratedSent } from '../../ui/generated-secrets';
import { Notice } from '../../ui/notice';
import { useOrder } from '../hooks/use-order';
import { ValueList } from '../lazy-form';
import { hasOtherValues } from '../session/confirmation';

/** Whether the order went ahead with values that were not confirmed in this tab. The tab remembers it over a reload. */
function useHasOtherValues(): boolean {
  const { services, draft, hasShownForm, offer, confirmation } = useOrder();
  const isOther = useMemo(() => {
    if (confirmation) return hasOtherValues(draft, offer, confirmation);
    return hasShownForm || services.intent.read().otherValuesIn === draft.id;
  }, [services, draft, hasShownForm, offer, confirmation]);

  useEffect(() => {
    if (isOther) noteGeneratedSent(draft.id, draft.field_values);
    const otherValuesIn = isOther ? draft.id : undefined;
    if (services.intent.read().otherValuesIn !== otherValuesIn) services.intent.update({ otherValuesIn });
  }, [services, isOther, draft]);
  return isOther;
}

/**
 * For the steps after the form. If the order has other values than this tab confirmed, says so and lists them, and
 * renders `children` only once the list has loaded. Otherwise the list is one click away before payment.
 */
export function OrderValues({ children }: { children?: ReactNode }): ReactNode {
  const messages = useMessages().order.values;
  const { draft, offer, confirmation } = useOrder();
  const isOther = useHasOtherValues();
  const [isOpen, setOpen] = useState(false);
  const isUnpaid = draft.status === 'payment' && !draft.payment_completed;
  const values = draft.field_values;
  const hasValues = values !== undefined && Object.keys(values).length > 0;
  const list = hasValues && (
    <ValueList schema={offer.input_schema} prefills={offer.field_values} values={values} />
  );
  const skeleton = <span className="skeleton skeleton-block" />;

  if (!isOther) {
    return (
      <>
        {isUnpaid && hasValues && (
          <details
            className="order-values"
            onToggle={({ currentTarget, target }) => target === currentTarget && setOpen(currentTarget.open)}
          >
            <summary>{messages.title}</summary>
            <Suspense fallback={skeleton}>{isOpen && list}</Suspense>
          </details>
        )}
        {children}
      </>
    );
  }
  return (
    <Suspense fallback={skeleton}>
      <Notice tone="warning">
        <p>{confirmation ? messages.other : messages.confirmedElsewhere}</p>
        {isUnpaid && <p>{hasValues ? messages.checkFirst : messages.cancelToChange}</p>}
      </Notice>
      {hasValues && (
        <section className="stack stack-tight" aria-label={messages.title}>
          <h2>{messages.title}</h2>
          {list}
        </section>
      )}
      {children}
    </Suspense>
  );
}
