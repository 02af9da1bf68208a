import { type ReactNode, useEffect, useId } from 'react';
import type { AppUrl } from '../../api/install';
import { offerClosure, wasPaid } from '../../api/offer-terms';
import { SignOutOffer } from '../../auth/sign-out';
import { isolate } from '../../i18n/isolate';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { withoutScheme } from '../../lib/http-url';
import { isFramed } from '../../lib/is-framed';
import { SupportLink } from '../../ui/brand';
import { Button } from '../../ui/button';
import { CopyButton } from '../../ui/copy-button';
import { ExternalLink } from '../../ui/external-link';
import { Notice } from '../../ui/notice';
import { Spinner } from '../../ui/spinner';
import { LoadingStep, Step } from '../../ui/step';
import type { Delivery } from '../hooks/use-delivery';
import { useOfferIsCurrent } from '../hooks/use-offer-is-current';
import { useOrder } from '../hooks/use-order';
import { useCompleteEvent } from '../hooks/use-order-events';
import { OtherInstalls } from '../other-orders';
import { GeneratedSecrets } from './generated-secrets';
import { OrderReceipt } from './order-receipt';
import { OtherValuesNotice } from './order-values';
import { PlatformText } from './platform-text';

const PROTOCOLS = new Map([
  ['grpc', 'gRPC'],
  ['websocket', 'WebSocket'],
]);

interface AddressProps {
  appUrl: AppUrl;
  isMain: boolean;
  appState: Delivery['state'];
}

function Address({ appUrl, isMain, appState }: AddressProps): ReactNode {
  const messages = useMessages().order.done;
  const { address, url, protocol, error } = appUrl;
  const id = useId();
  const unlessRunning = appState === 'starting' ? 'pending' : 'down';
  const status = appState === 'running' ? appUrl.status : unlessRunning;
  const link = protocol === 'http' ? url : undefined;
  const shown = link ? withoutScheme(link) : address;
  const texts: Partial<Record<typeof status, string>> = {
    active:
      protocol === 'http' ? messages.ready : messages.readyForClient(PROTOCOLS.get(protocol) ?? protocol),
    failed: messages.failed,
    down: messages.down,
  };
  return (
    <li className="address card">
      <div>
        <p className="label" id={id} dir="ltr" translate="no">
          {shown}
        </p>
        <p className={status === 'failed' ? 'error' : 'help'} role="status">
          {texts[status] ?? messages.notReady} {status === 'failed' && error && <PlatformText text={error} />}
        </p>
      </div>
      {!texts[status] && <Spinner />}
      {status === 'active' && !link && <CopyButton small={false} aria-describedby={id} text={address} />}
      {status === 'active' && link && (
        <ExternalLink href={link} className={`button button-${isMain ? 'primary' : 'secondary'}`}>
          {messages.open}
          <span className="visually-hidden"> {shown}</span>
        </ExternalLink>
      )}
    </li>
  );
}

const EMBLEMS = {
  starting: { icon: 'clock' },
  running: { icon: 'check', tone: 'success' },
  degraded: { icon: 'alert', tone: 'danger' },
  failed: { icon: 'alert', tone: 'danger' },
  deleted: { icon: 'alert' },
} as const;

function InstalledApp({ delivery }: { delivery: Delivery }): ReactNode {
  const { urls, state, removedAt, dashboardUrl } = delivery;
  const { order, offer: offerMessages } = useMessages();
  const messages = order.done;
  const { dateTime } = useFormats();
  const { services, draft, offer, startAgain, showOrder } = useOrder();
  const mayOrderAgain = useOfferIsCurrent() && !offerClosure(offer);
  const product = isolate(offer.product_name ?? offerMessages.unnamedProduct);
  const { title, lead } = messages.states[state];
  const isGone = state === 'deleted';
  const mainUrl = urls.find(({ protocol, url }) => protocol === 'http' && url);

  useEffect(() => services.record.forgetAnswers(draft.id), [services, draft.id]);
  useCompleteEvent(delivery);

  return (
    <Step
      name="done"
      title={title(product)}
      lead={state === 'running' && isFramed() ? messages.leadEmbed : lead}
      emblem={EMBLEMS[state]}
    >
      {urls.length === 0 && state === 'running' && <p className="card muted">{messages.noAddress}</p>}
      {urls.length > 0 && !isGone && (
        <ul className="addresses stack stack-tight" aria-label={messages.addresses}>
          {urls.map((appUrl) => (
            <Address
              key={appUrl.route_key + appUrl.hostname}
              appUrl={appUrl}
              isMain={appUrl === mainUrl}
              appState={state}
            />
          ))}
        </ul>
      )}
      <OtherValuesNotice />
      <GeneratedSecrets orderId={draft.id} />
      {removedAt !== undefined && !isGone && <Notice>{messages.removedAt(dateTime(removedAt))}</Notice>}
      <div className="actions">
        {dashboardUrl && !isGone && (
          <ExternalLink href={dashboardUrl} className="button button-secondary">
            {messages.dashboard}
          </ExternalLink>
        )}
        {state !== 'running' && state !== 'starting' && <SupportLink className="button button-secondary" />}
        {mayOrderAgain && <Button onClick={() => startAgain(draft)}>{messages.another}</Button>}
      </div>
      <SignOutOffer />
      <OtherInstalls onShow={showOrder} />
      <OrderReceipt isPaid={wasPaid(draft, offer)} />
    </Step>
  );
}

export function DoneStep(): ReactNode {
  const { delivery } = useOrder();
  return delivery ? <InstalledApp delivery={delivery} /> : <LoadingStep />;
}
