import { type ReactNode, useContext, useEffect, useId, useRef } from 'react';
import type { AppUrl } from '../../api/install';
import { offerClosure } from '../../api/offer-terms';
import { SignOutOffer } from '../../auth/sign-out';
import { isolate } from '../../i18n/isolate';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { SupportLink } from '../../ui/brand';
import { Button } from '../../ui/button';
import { CopyButton } from '../../ui/copy-button';
import { ExternalLink } from '../../ui/external-link';
import { JourneyEvents } from '../../ui/journey-events';
import { Notice } from '../../ui/notice';
import { Spinner } from '../../ui/spinner';
import { LoadingStep, Step } from '../../ui/step';
import { type Delivery, useDelivery } from '../hooks/use-delivery';
import { useOfferIsCurrent } from '../hooks/use-offer-is-current';
import { useOrder } from '../hooks/use-order';
import { GeneratedSecrets } from './generated-secrets';
import { OrderValues } from './order-values';
import { PlatformText } from './platform-text';

const PROTOCOLS = new Map([
  ['grpc', 'gRPC'],
  ['websocket', 'WebSocket'],
]);

function Address({
  appUrl,
  isMain,
  isDown,
}: {
  appUrl: AppUrl;
  isMain: boolean;
  isDown: boolean;
}): ReactNode {
  const messages = useMessages().order.done;
  const { address, url, protocol, error } = appUrl;
  const id = useId();
  const status = isDown ? 'down' : appUrl.status;
  const link = protocol === 'http' ? url : undefined;
  const shown = link?.replace(/^https?:\/\/|\/$/g, '') ?? address;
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

function InstalledApp({
  installId,
  urls,
  trouble,
  removedAt,
  dashboardUrl,
  isRead,
}: Delivery & { isRead: boolean }): ReactNode {
  const { order, offer: offerMessages } = useMessages();
  const messages = order.done;
  const { dateTime } = useFormats();
  const { services, draft, offer, startAgain } = useOrder();
  const mayOrderAgain = useOfferIsCurrent() && !offerClosure(offer);
  const emit = useContext(JourneyEvents);
  const announced = useRef(false);
  const product = isolate(offer.product_name ?? offerMessages.unnamedProduct);
  const { title, lead } = trouble ? messages.troubles[trouble] : messages;
  const isGone = trouble === 'deleted';
  const mainUrl = urls.find(({ protocol, url }) => protocol === 'http' && url);

  useEffect(() => services.record.forgetAnswers(draft.id), [services, draft.id]);

  useEffect(() => {
    if (announced.current || trouble || !(installId || isRead)) return;
    announced.current = true;
    emit({ type: 'complete', installId, urls: urls.flatMap(({ url }) => url ?? []) });
  }, [emit, installId, urls, trouble, isRead]);

  return (
    <Step
      name="done"
      title={title(product)}
      lead={lead}
      emblem={
        trouble ? { icon: 'alert', tone: isGone ? undefined : 'danger' } : { icon: 'check', tone: 'success' }
      }
    >
      {urls.length === 0 && isRead && !trouble && <p className="card muted">{messages.noAddress}</p>}
      {urls.length > 0 && !isGone && (
        <ul className="addresses stack stack-tight" aria-label={messages.addresses}>
          {urls.map((appUrl) => (
            <Address
              key={appUrl.route_key + appUrl.hostname}
              appUrl={appUrl}
              isMain={appUrl === mainUrl}
              isDown={trouble !== undefined}
            />
          ))}
        </ul>
      )}
      <OrderValues />
      <GeneratedSecrets orderId={draft.id} />
      {removedAt !== undefined && !isGone && <Notice>{messages.removedAt(dateTime(removedAt))}</Notice>}
      <div className="actions">
        {dashboardUrl && !isGone && (
          <ExternalLink href={dashboardUrl} className="button button-secondary">
            {messages.dashboard}
          </ExternalLink>
        )}
        {trouble && <SupportLink className="button button-secondary" />}
        {mayOrderAgain && <Button onClick={() => startAgain(draft)}>{messages.another}</Button>}
      </div>
      <SignOutOffer />
    </Step>
  );
}

export function DoneStep(): ReactNode {
  const delivery = useDelivery();
  return delivery ? <InstalledApp {...delivery} /> : <LoadingStep />;
}
