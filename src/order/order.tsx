import { type ComponentType, type ReactNode, useContext, useState } from 'react';
import type { Draft, DraftStatus } from '../api/draft';
import { StepFrame } from '../ui/step';
import { CancelOrder } from './cancel-order';
import { OrderContext, type OrderState } from './hooks/use-order';
import { useDraft } from './hooks/use-poll';
import { OrderNotices } from './order-notices';
import { Progress } from './progress';
import { isUnderWay } from './session/draft-status';
import { trackDraft } from './session/draft-tracker';
import { ConfigureStep } from './steps/configure-step';
import { DoneStep } from './steps/done-step';
import { EndedStep } from './steps/ended-step';
import { InstallStep } from './steps/install-step';
import { PaymentStep } from './steps/payment-step';
import { WaitingStep } from './steps/waiting-step';
import { WorkerStep } from './steps/worker-step';
import { WorkspaceStep } from './steps/workspace-step';
import './order.css';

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

type OrderProps = Omit<OrderState, 'tracker' | 'draft'> & { opened: Draft };

/** Shows the step that the platform says the draft is in. It never predicts the next. */
export function Order({ opened, ...order }: OrderProps): ReactNode {
  const { api, pause } = order.services;
  const [tracker] = useState(() => trackDraft(opened, api.getDraft, pause));
  const { draft, pollError } = useDraft(tracker);
  const frame = useContext(StepFrame);
  const CurrentStep = STEPS[draft.status];
  return (
    <OrderContext value={{ ...order, tracker, draft }}>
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
