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
import { useOrder } from '../hooks/use-order';
import { usePlatformTime } from '../hooks/use-platform-time';
import { usePoll } from '../hooks/use-poll';
import { useWorkspaceName } from '../hooks/use-workspaces';
import { backOff, STATUSES } from '../session/draft-status';
import { checkoutState } from './checkout-state';
import { useCheckoutTab } from './checkout-tab';
import { FailureNotice } from './failure-notice';
import { OrderValues } from './order-values';

export function PaymentStep(): ReactNode {
  const messages = useMessages().order.payment;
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
  const { price, isTest } = offerTerms(offer);
  const environment = (opened ?? draft.current_checkout_session ?? attempts?.[0])?.stripe_environment;

  async function openCheckout(): Promise<void> {
    const { checkout, wasBlocked } = await openInTab(() =>
      tracker.write(['payment'], services.api.createCheckout),
    );
    if (checkout) setOpened({ ...checkout, wasBlocked, receivedAt: platformNow() / 1000 });
  }

  return (
    <Step name="payment" title={messages.title} lead={messages.lead}>
      <Facts
        rows={[
          { label: messages.price, value: price ? <PriceText price={price} /> : messages.priceAtCheckout },
          {
            label: messages.billedTo,
            value: workspace ? messages.ownerOf(isolate(workspace)) : messages.owner,
          },
        ]}
      />
      <OrderValues>
        {(isTest || environment === 'sandbox') && <Notice>{messages.test}</Notice>}
        {(state === 'open' || state === 'paid') && <WaitingStatus>{messages.states[state]}</WaitingStatus>}
        {state && state !== 'open' && state !== 'paid' && (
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
      </OrderValues>
    </Step>
  );
}
