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

const SKELETON = <span className="skeleton skeleton-block" />;

/** The order's values, if there are any. Without the schema, it would not be known which of them are secret. */
function useValueList(): ReactNode {
  const { draft, offer } = useOrder();
  const values = draft.field_values;
  if (!values || Object.keys(values).length === 0 || !offer.input_schema) return undefined;
  return <ValueList schema={offer.input_schema} prefills={offer.field_values} values={values} />;
}

function ListSection({ children }: { children: ReactNode }): ReactNode {
  const { title } = useMessages().order.values;
  return (
    <section className="order-settings stack stack-tight" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function SettingsSection(): ReactNode {
  const list = useValueList();
  return (
    list && (
      <ListSection>
        <Suspense fallback={SKELETON}>{list}</Suspense>
      </ListSection>
    )
  );
}

/** Says so if the order went ahead with other values than this tab confirmed. `children` follow in that case only. */
export function OtherValuesNotice({ children }: { children?: ReactNode }): ReactNode {
  const messages = useMessages().order.values;
  const { confirmation } = useOrder();
  if (!useHasOtherValues()) return null;
  return (
    <>
      <Notice tone="warning">
        <p>{confirmation ? messages.other : messages.confirmedElsewhere}</p>
      </Notice>
      {children}
    </>
  );
}

/**
 * For the payment step. If the order has other values than this tab confirmed, says so and lists them, and renders
 * `children` only once the list has loaded. Otherwise the list is one click away, after them.
 */
export function ValuesBeforePayment({ children }: { children: ReactNode }): ReactNode {
  const messages = useMessages().order.values;
  const { draft, confirmation } = useOrder();
  const isOther = useHasOtherValues();
  const [isOpen, setOpen] = useState(false);
  const list = useValueList();

  if (!isOther) {
    return (
      <>
        {children}
        {list && (
          <details
            className="order-values"
            onToggle={({ currentTarget, target }) => target === currentTarget && setOpen(currentTarget.open)}
          >
            <summary>{messages.title}</summary>
            <Suspense fallback={SKELETON}>{isOpen && list}</Suspense>
          </details>
        )}
      </>
    );
  }
  return (
    <Suspense fallback={SKELETON}>
      <Notice tone="warning">
        <p>{confirmation ? messages.other : messages.confirmedElsewhere}</p>
        {!draft.payment_completed && <p>{list ? messages.checkFirst : messages.cancelToChange}</p>}
      </Notice>
      {list && <ListSection>{list}</ListSection>}
      {children}
    </Suspense>
  );
}
