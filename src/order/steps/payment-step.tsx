import { type ReactNode, useState } from 'react';
import type { Checkout } from '../../api/checkout';
import { offerTerms } from '../../api/offer-terms';
import { platformNow } from '../../api/platform-clock';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { ActionForm } from '../../ui/button';
import { ExternalLink } from '../../ui/external-link';
import { Facts } from '../../ui/facts';
import { Notice } from '../../ui/notice';
import { PriceText } from '../../ui/price-text';
import { WaitingStatus } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useAction } from '../hooks/use-action';
import { useCurrentPrice } from '../hooks/use-current-price';
import { useOrder } from '../hooks/use-order';
import { usePlatformTime } from '../hooks/use-platform-time';
import { usePoll } from '../hooks/use-poll';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { backOff, STATUSES } from '../session/draft-status';
import { checkoutState } from './checkout-state';
import { useCheckoutTab } from './checkout-tab';
import { FailureNotice } from './failure-notice';
import { ValuesBeforePayment } from './order-values';
import { PaymentLink } from './payment-link';
import { ProductName } from './product-name';

export function PaymentStep(): ReactNode {
  const { order } = useMessages();
  const messages = order.payment;
  const { services, tracker, draft, offer } = useOrder();
  const { run, busy, error } = useAction();
  const [opened, setOpened] = useState<Checkout & { wasBlocked: boolean; receivedAt: number }>();
  const openInTab = useCheckoutTab();
  const workspace = useWorkspaceName().name;
  const { data: attempts } = usePoll(
    ['checkouts', draft.id, opened?.id],
    async () => (await services.api.listCheckouts(draft.id)) ?? null,
    // A 403 for the list may be temporary, so polling slows down and does not stop.
    (latest, waited) => (latest === null ? backOff(Number.POSITIVE_INFINITY) : STATUSES.payment.poll(waited)),
  );
  const state = checkoutState(draft, attempts ?? [], opened, usePlatformTime());
  const checkout = opened ?? draft.current_checkout_session;
  const { price, earlier, isPending, notePriceOf } = useCurrentPrice(
    state === 'open' || state === 'paid' ? checkout?.id : undefined,
  );
  const isTest = offerTerms(offer).isTest || (checkout ?? attempts?.[0])?.stripe_environment === 'sandbox';
  const hasFailed = state !== undefined && state !== 'open' && state !== 'paid';

  const create = (): Promise<Checkout | undefined> => tracker.write(['payment'], services.api.createCheckout);

  function follow(created: Checkout | undefined, wasBlocked = false): Checkout | undefined {
    if (!created) return undefined;
    // The platform returns the open checkout again, if there is one.
    if (created.id !== checkout?.id) void notePriceOf(created.id);
    setOpened({ ...created, wasBlocked, receivedAt: platformNow() / 1000 });
    return created;
  }

  async function openCheckout(): Promise<void> {
    const tab = await openInTab(create, state === 'open' ? checkout?.url : undefined);
    follow(tab.checkout, tab.wasBlocked);
  }

  const unknownPrice = isPending ? '…' : messages.priceAtCheckout;
  const terms = (
    <div key="terms" className="stack">
      <Facts
        rows={[
          { label: order.record.product, value: <ProductName /> },
          { label: messages.price, value: price ? <PriceText price={price} /> : unknownPrice },
          {
            label: messages.billedTo,
            value: workspace ? messages.ownerOf(isolate(workspace)) : messages.owner,
          },
        ]}
      />
      {earlier && (
        <Notice tone="warning">
          <p>
            {messages.priceChanged} <PriceText price={earlier} />
          </p>
        </Notice>
      )}
      {isTest && <Notice>{messages.test}</Notice>}
    </div>
  );
  const action = (
    <div key="action" className="stack">
      {(state === 'open' || state === 'paid') && <WaitingStatus>{messages.states[state]}</WaitingStatus>}
      {hasFailed && (
        <Notice tone={state === 'payment_failed' ? 'error' : 'warning'}>{messages.states[state]}</Notice>
      )}
      {state === 'open' && opened?.wasBlocked && (
        <Notice tone="warning">
          <p>{messages.blocked}</p>
          <ExternalLink href={opened.url}>{messages.link}</ExternalLink>
        </Notice>
      )}
      <FailureNotice error={error} />
      {state !== 'paid' && (
        <ActionForm
          label={state ? messages.again : messages.pay}
          busy={busy}
          onSubmit={() => run(openCheckout)}
        />
      )}
    </div>
  );

  return (
    <Step name="payment" title={messages.title} lead={!hasFailed && messages.lead}>
      <ValuesBeforePayment>
        {/* After a failed attempt, what to do next comes first, so that a phone shows it without scrolling. */}
        {hasFailed ? [action, terms] : [terms, action]}
        {state !== 'paid' && (
          <PaymentLink
            open={state === 'open' ? checkout : undefined}
            create={() => run(async () => follow(await create()))}
          />
        )}
      </ValuesBeforePayment>
    </Step>
  );
}
