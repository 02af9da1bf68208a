import { createContext, type ReactNode, useContext, useId, useMemo, useState } from 'react';
import { type Draft, orderDate } from '../api/draft';
import type { Offer } from '../api/offer';
import { wasPaid } from '../api/offer-terms';
import type { OrderApi } from '../api/order-api';
import type { Account } from '../auth/token-source';
import { useFormats } from '../i18n/use-formats';
import { useMessages } from '../i18n/use-messages';
import { withoutScheme } from '../lib/http-url';
import { SupportLink } from '../ui/brand';
import { Button } from '../ui/button';
import { ExternalLink } from '../ui/external-link';
import { Notice } from '../ui/notice';
import { StepFrame } from '../ui/step';
import { useDelivery } from './hooks/use-delivery';
import { usePoll } from './hooks/use-poll';
import { OrderReference } from './order-reference';
import { backOff, hasEnded } from './session/draft-status';
import { createOrderServices, type OrderRuntime, type OrderServices } from './session/order-services';
import { listOwnDrafts } from './session/own-drafts';

/** Each listed install costs a request, so more than this start folded. */
const FIRST_INSTALLS = 4;

interface OtherOrders {
  api: OrderApi;
  /** Those that have an app, are getting one, or are at their payment. */
  installs: Draft[];
  /** Those that were paid for and ended without an app. */
  lostPayments: Draft[];
}

const OtherOrdersContext = createContext<OtherOrders | undefined>(undefined);

const isInProgress = ({ status }: Draft): boolean => status === 'payment' || status === 'install';

interface ProviderProps {
  services: OrderServices;
  offer: Offer;
  /** The order that the page is about, if there is one. */
  current?: Draft;
  children: ReactNode;
}

/** Reads the customer's other orders from this offer, for `LostPayments` and `OtherInstalls`. */
export function OtherOrdersProvider({ services, offer, current, children }: ProviderProps): ReactNode {
  const { api, account } = services;
  // A host's opaque token gives the account an id that the platform does not know.
  const owner = { ...account, id: current?.user_id ?? account.id };
  const [shown, setShown] = useState<Draft[]>([]);
  const { data } = usePoll(
    // Read again at the payment step: another device may have paid meanwhile.
    ['other-orders', offer.id, account.id, current?.id, current?.status === 'payment'],
    async () => {
      const { drafts, isComplete } = await listOwnDrafts({ ...services, account: owner }, offer.id);
      // A failed read must not take a warning off the page.
      const kept = isComplete ? [] : shown.filter(({ id }) => !drafts.some((draft) => draft.id === id));
      return { drafts: [...drafts, ...kept].filter(({ id }) => id !== current?.id), isComplete };
    },
    (latest, waited) => (!latest?.isComplete || latest.drafts.some(isInProgress)) && backOff(waited),
  );
  if (data && data.drafts !== shown) setShown(data.drafts);

  const orders = useMemo(
    () => ({
      api,
      installs: shown.filter((draft) => draft.status === 'done' || isInProgress(draft)),
      lostPayments: shown.filter((draft) => hasEnded(draft) && wasPaid(draft, offer)),
    }),
    [api, shown, offer],
  );
  return <OtherOrdersContext value={orders}>{children}</OtherOrdersContext>;
}

function OrderLine({ draft }: { draft: Draft }): ReactNode {
  const { dateTime } = useFormats();
  const date = orderDate(draft);
  return (
    <p className="order-line help">
      {date > 0 && <span>{dateTime(date)}</span>}
      <OrderReference draft={draft} withLabel />
    </p>
  );
}

/** Warns of each earlier payment that bought nothing, before the customer pays again. */
export function LostPayments(): ReactNode {
  const { others, payment } = useMessages().order;
  const drafts = useContext(OtherOrdersContext)?.lostPayments ?? [];
  if (drafts.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>{others.lostPayments(drafts.length)}</p>
      {drafts.every(({ order }) => order?.stripe_environment === 'sandbox') && <p>{payment.test}</p>}
      {drafts.map((draft) => (
        <OrderLine key={draft.id} draft={draft} />
      ))}
      <SupportLink />
    </Notice>
  );
}

interface OtherInstallsProps {
  /** Opens an order in place of this page's. Absent while this page's is under way. */
  onShow?: (draft: Draft) => void;
}

function OtherInstall({
  api,
  draft,
  onShow,
}: OtherInstallsProps & { api: OrderApi; draft: Draft }): ReactNode {
  const { order, common } = useMessages();
  const { states } = order.others;
  const delivery = useDelivery(api, draft);
  const { state, urls = [], dashboardUrl } = delivery ?? {};
  const awaitsPayment = draft.status === 'payment' && !draft.payment_completed;
  const progress = awaitsPayment ? states.payment : states.starting;
  const addresses = state === 'running' ? urls.filter(({ status }) => status === 'active') : [];
  return (
    <li className="card stack stack-tight">
      <p className="label">{draft.status === 'done' ? (state ? states[state] : common.loading) : progress}</p>
      {addresses.map(({ route_key, address, protocol, url }) => (
        <p key={route_key + address}>
          {protocol === 'http' && url ? (
            <ExternalLink href={url}>
              {order.done.open} <bdi translate="no">{withoutScheme(url)}</bdi>
            </ExternalLink>
          ) : (
            <bdi translate="no">{address}</bdi>
          )}
        </p>
      ))}
      {dashboardUrl && state !== 'deleted' && (
        <p className="small">
          <ExternalLink href={dashboardUrl}>{order.others.dashboard}</ExternalLink>
        </p>
      )}
      <OrderLine draft={draft} />
      {onShow && (
        <div>
          <Button small onClick={() => onShow(draft)}>
            {order.others.show}
          </Button>
        </div>
      )}
    </li>
  );
}

export function OtherInstalls({ onShow }: OtherInstallsProps): ReactNode {
  const messages = useMessages().order.others;
  const orders = useContext(OtherOrdersContext);
  const [showsAll, setShowsAll] = useState(false);
  const id = useId();
  if (!orders?.installs.length) return null;
  const { api, installs } = orders;
  return (
    <section className="other-installs stack stack-tight" aria-labelledby={id}>
      <h2 id={id}>{messages.title}</h2>
      <p className="help">{messages.lead}</p>
      <ul className="addresses stack stack-tight">
        {installs.slice(0, showsAll ? undefined : FIRST_INSTALLS).map((draft) => (
          <OtherInstall key={draft.id} api={api} draft={draft} onShow={onShow} />
        ))}
      </ul>
      {installs.length > FIRST_INSTALLS && (
        <div>
          <Button variant="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? messages.showFewer : messages.showAll(installs.length)}
          </Button>
        </div>
      )}
    </section>
  );
}

export interface WithOtherOrdersProps {
  runtime: OrderRuntime;
  hash: string;
  account: Account;
  offer: Offer;
  children: ReactNode;
}

/** Shows the customer's orders around a step that has no order of its own, such as a refusal to start another. */
export function WithOtherOrders({
  runtime,
  hash,
  account,
  offer,
  children,
}: WithOtherOrdersProps): ReactNode {
  const services = useMemo(() => createOrderServices(runtime, hash, account), [runtime, hash, account]);
  const frame = useContext(StepFrame);
  return (
    <OtherOrdersProvider services={services} offer={offer}>
      <StepFrame value={{ ...frame, above: () => <LostPayments />, below: <OtherInstalls /> }}>
        {children}
      </StepFrame>
    </OtherOrdersProvider>
  );
}
