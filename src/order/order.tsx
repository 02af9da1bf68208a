import { type ComponentType, createElement, type ReactNode, useContext, useState } from 'react';
import type { DraftStatus } from '../api/draft';
import { createChunk, useChunk } from '../lib/lazy-chunk';
import { LoadingStep } from '../ui/loading-step';
import { StepFrame } from '../ui/step';
import { CancelOrder } from './cancel-order';
import { OrderContext, type OrderState } from './hooks/use-order';
import { setClockFrom } from './hooks/use-platform-time';
import { useDraft } from './hooks/use-poll';
import { OrderNotices } from './order-notices';
import { Progress } from './progress';
import type { Confirmation } from './session/confirmation';
import { isUnderWay } from './session/draft-status';
import { trackDraft } from './session/draft-tracker';
import { ConfigureStep } from './steps/configure-step';
import { DoneStep } from './steps/done-step';
import { InstallStep } from './steps/install-step';
import { PaymentStep } from './steps/payment-step';
import { WaitingStep } from './steps/waiting-step';
import { WorkspaceStep } from './steps/workspace-step';
import './order.css';

// Most orders show neither of these steps, so their scripts are fetched when one does.
const workerChunk = createChunk(async () => (await import('./steps/worker-step')).WorkerStep);
const endedChunk = createChunk(async () => (await import('./steps/ended-step')).EndedStep);

function WorkerStep(): ReactNode {
  return createElement(useChunk(workerChunk) ?? LoadingStep);
}

function EndedStep(): ReactNode {
  return createElement(useChunk(endedChunk) ?? LoadingStep);
}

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

type OrderProps = Pick<
  OrderState,
  'services' | 'opened' | 'offer' | 'earlierValues' | 'refreshOffer' | 'startAgain'
>;

/** Shows the step that the platform says the draft is in. It never predicts the next. */
export function Order(order: OrderProps): ReactNode {
  const { api, pause, record } = order.services;
  const [tracker] = useState(() => {
    const tracked = trackDraft(order.opened, api.getDraft, pause);
    setClockFrom(order.opened, record);
    tracked.draft.subscribe(() => setClockFrom(tracked.draft.get(), record));
    return tracked;
  });
  const [confirmation, setConfirmation] = useState<Confirmation>();
  const { draft, pollError } = useDraft(tracker);
  const [hasShownForm, setShownForm] = useState(false);
  if (draft.status === 'configure' && !hasShownForm) setShownForm(true);
  const frame = useContext(StepFrame);
  const CurrentStep = STEPS[draft.status];
  return (
    <OrderContext value={{ ...order, tracker, draft, hasShownForm, confirmation, setConfirmation }}>
      <StepFrame
        value={{
          ...frame,
          above: (step) => (
            <>
              <Progress step={step} />
              <OrderNotices pollError={pollError} />
            </>
          ),
          below: isUnderWay(draft) && <CancelOrder />,
        }}
      >
        <CurrentStep />
      </StepFrame>
    </OrderContext>
  );
}
