import { type ComponentType, type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import type { Draft, DraftStatus } from '../api/draft';
import type { Account } from '../auth/token-source';
import { useMessages } from '../i18n/use-messages';
import { offerQuery } from '../offer/use-offer';
import { StepFrame } from '../ui/step';
import { CancelOrder, type MissedCancel } from './cancel-order';
import { useDelivery } from './hooks/use-delivery';
import { OrderContext, type OrderState } from './hooks/use-order';
import { useOrderEvent } from './hooks/use-order-events';
import { setClockFrom } from './hooks/use-platform-time';
import { useDraft } from './hooks/use-poll';
import { prefetchWorkspaces } from './hooks/use-workspaces';
import { formChunk } from './lazy-form';
import { OrderNotices } from './order-notices';
import { OrderReference } from './order-reference';
import { OtherInstalls, OtherOrdersProvider } from './other-orders';
import { Progress } from './progress';
import type { Confirmation } from './session/confirmation';
import { isUnderWay } from './session/draft-status';
import { trackDraft } from './session/draft-tracker';
import { type OpenOrderResult, openOrder, prepareNewOrder, rememberDraft } from './session/open-order';
import { createOrderServices, type OrderRuntime, type OrderServices } from './session/order-services';
import { rememberProgress } from './session/own-drafts';
import { ConfigureStep } from './steps/configure-step';
import { DoneStep } from './steps/done-step';
import { EndedStep } from './steps/ended-step';
import { InstallStep } from './steps/install-step';
import { PaymentStep } from './steps/payment-step';
import { WaitingStep } from './steps/waiting-step';
import { WorkerStep } from './steps/worker-step';
import { WorkspaceStep } from './steps/workspace-step';
import './order.css';
import './print.css';

// Re-exported so that it loads with the order's chunk.
export { WithOtherOrders } from './other-orders';

const STEPS: Record<DraftStatus, ComponentType> = {
  auth: WaitingStep,
  workspace: WorkspaceStep,
  compute: WaitingStep,
  compute_bootstrap: WorkerStep,
  configure: ConfigureStep,
  payment: PaymentStep,
  install: InstallStep,
  done: DoneStep,
  cleaning_up: EndedStep,
  terminated: EndedStep,
  unknown: WaitingStep,
};

/** Preloads what the next steps need while the order opens. Each step handles a failure itself. */
async function preloadSteps(
  { queries }: OrderRuntime,
  services: OrderServices,
  opening: Promise<OpenOrderResult>,
): Promise<void> {
  prefetchWorkspaces(queries, services);
  const [form, { offer }] = await Promise.all([formChunk.preload(), services.cachedOffer()]);
  void form?.patternEngineFor(offer.input_schema)?.preload();
  const result = await opening;
  if (result.kind === 'draft' && result.draft.status === 'workspace')
    form?.preloadValidationWorker(offer.input_schema);
}

/** Finds or creates the draft that `Order` shows. */
export function openCustomerOrder(
  runtime: OrderRuntime,
  hash: string,
  account: Account,
): Promise<OpenOrderResult> {
  const services = createOrderServices(runtime, hash, account);
  const { wanted, claim } = services.intent.read();
  const expectsOrder = wanted || claim || services.record.read().draftId;
  const opening = openOrder(services);
  if (expectsOrder) preloadSteps(runtime, services, opening).catch(() => undefined);
  return opening;
}

export interface OrderProps extends Pick<OrderState, 'opened' | 'offer' | 'earlierValues' | 'refreshOffer'> {
  runtime: OrderRuntime;
  hash: string;
  account: Account;
  reopen: (earlierValues?: Draft['field_values']) => void;
}

/** Shows the step that the platform says the draft is in. It never predicts the next. */
export function Order({ runtime, hash, account, reopen, ...order }: OrderProps): ReactNode {
  // Suspends here when the host changes the language. Suspending in a step would hide the page.
  useMessages();
  const services = useMemo(() => createOrderServices(runtime, hash, account), [runtime, hash, account]);
  const { api, pause, record } = services;
  const [tracker] = useState(() => {
    const tracked = trackDraft(order.opened, api.getDraft, pause);
    setClockFrom(order.opened, record);
    tracked.draft.subscribe(() => setClockFrom(tracked.draft.get(), record));
    return tracked;
  });
  const [confirmation, setConfirmation] = useState<Confirmation>();
  const { draft, pollError } = useDraft(tracker);
  useOrderEvent(draft);
  const [hasShownForm, setShownForm] = useState(false);
  if (draft.status === 'configure' && !hasShownForm) setShownForm(true);

  const [missedCancel, setMissedCancel] = useState<MissedCancel>();
  const delivery = useDelivery(api, draft);

  const { offer } = order;
  useEffect(() => rememberProgress(record, draft, offer), [record, draft, offer]);

  // Signing out shows the cached anonymous offer, which this order may have used up since.
  const { status } = offer;
  useEffect(() => {
    const { queryKey } = offerQuery(runtime.connection, hash);
    runtime.queries.setQueryData(queryKey, (cached) => cached && { offer: { ...cached.offer, status } });
  }, [runtime, hash, status]);

  function startAgain(finished: Draft): void {
    prepareNewOrder(services, finished);
    // A second copy starts from the offer, not from the first copy's names and passwords.
    reopen(finished.status === 'done' ? undefined : finished.field_values);
  }

  function showOrder(other: Draft): void {
    rememberDraft(services, other);
    reopen();
  }

  const frame = useContext(StepFrame);
  // The install's page stays up until it is known whether the app is running.
  const isFinishing = draft.status === 'done' && !delivery && order.opened.status !== 'done';
  const CurrentStep = STEPS[isFinishing ? 'install' : draft.status];
  const state = {
    services,
    startAgain,
    showOrder,
    tracker,
    draft,
    delivery,
    hasShownForm,
    confirmation,
    setConfirmation,
  };
  return (
    <OrderContext value={{ ...order, ...state }}>
      <OtherOrdersProvider services={services} offer={offer} current={draft}>
        <StepFrame
          value={{
            ...frame,
            above: (step) => (
              <>
                <Progress step={step} />
                <OrderNotices pollError={pollError} missedCancel={missedCancel} />
              </>
            ),
            // The last steps have the reference in their record, and place the other installs themselves.
            below: isUnderWay(draft) && (
              <>
                <CancelOrder onMiss={setMissedCancel} />
                <p className="order-line order-footer help">
                  <OrderReference draft={draft} withLabel />
                </p>
                <OtherInstalls />
              </>
            ),
          }}
        >
          <CurrentStep />
        </StepFrame>
      </OtherOrdersProvider>
    </OrderContext>
  );
}
