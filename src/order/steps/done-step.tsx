import { type ReactNode, useContext, useEffect, useRef } from 'react';
import type { AppUrl } from '../../api/install';
import { offerClosure } from '../../api/offer-closure';
import { isolate } from '../../i18n/isolate';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { ExternalLink } from '../../ui/external-link';
import { JourneyEvents } from '../../ui/journey-events';
import { Notice } from '../../ui/notice';
import { Spinner } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useDelivery } from '../hooks/use-install';
import { useOfferIsCurrent } from '../hooks/use-offer-is-current';
import { useOrder } from '../hooks/use-order';
import { GeneratedSecrets } from './generated-secrets';

function Address({ address, isMain }: { address: AppUrl; isMain: boolean }): ReactNode {
  const words = useMessages().order.done;
  const { hostname, url, status, error } = address;
  const shown = url?.replace(/^https?:\/\/|\/$/g, '') ?? hostname;
  const isReady = status === 'active';
  const hasFailed = status === 'failed';
  return (
    <li className="address card">
      <div>
        <p className="label" dir="ltr">
          {shown}
        </p>
        <p className={hasFailed ? 'error' : 'help'} role="status">
          {isReady ? words.ready : hasFailed ? `${words.failed} ${error ?? ''}` : words.notReady}
        </p>
      </div>
      {!isReady && !hasFailed && <Spinner />}
      {isReady && url && (
        <ExternalLink href={url} className={`button button-${isMain ? 'primary' : 'secondary'}`}>
          {words.open}
          <span className="visually-hidden"> {shown}</span>
        </ExternalLink>
      )}
    </li>
  );
}

export function DoneStep(): ReactNode {
  const { order, offer: offerWords } = useMessages();
  const words = order.done;
  const { dateTime } = useFormats();
  const { services, draft, offer, startAgain } = useOrder();
  const { installId, urls, dashboardUrl, isRead } = useDelivery();
  const mayOrderAgain = useOfferIsCurrent() && !offerClosure(offer);
  const emit = useContext(JourneyEvents);
  const announced = useRef(false);
  const removedAt = draft.delivery?.cleanup_policy?.cleanup_at;

  useEffect(() => services.record.forgetAnswers(draft.id), [services, draft.id]);

  useEffect(() => {
    if (announced.current || !(installId || isRead)) return;
    announced.current = true;
    emit({ type: 'complete', installId, urls: urls.flatMap(({ url }) => url ?? []) });
  }, [emit, installId, urls, isRead]);

  return (
    <Step
      name="done"
      title={words.title(isolate(offer.product_name ?? offerWords.unnamedProduct))}
      lead={words.lead}
      emblem={{ icon: 'check', tone: 'success' }}
    >
      {urls.length === 0 ? (
        isRead && <p className="card muted">{words.noAddress}</p>
      ) : (
        <ul className="addresses stack stack-tight" aria-label={words.addresses}>
          {urls.map((address, position) => (
            <Address key={address.route_key + address.hostname} address={address} isMain={position === 0} />
          ))}
        </ul>
      )}
      <GeneratedSecrets orderId={draft.id} />
      {removedAt !== undefined && <Notice>{words.removedAt(dateTime(removedAt))}</Notice>}
      <div className="actions">
        {dashboardUrl && (
          <ExternalLink href={dashboardUrl} className="button button-secondary">
            {words.dashboard}
          </ExternalLink>
        )}
        {mayOrderAgain && <Button onClick={() => startAgain(draft)}>{words.another}</Button>}
      </div>
    </Step>
  );
}
