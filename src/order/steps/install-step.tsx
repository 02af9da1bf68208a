import type { ReactNode } from 'react';
import type { OperationStep } from '../../api/operation';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { Icon } from '../../ui/icon';
import { Spinner } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useOperation, useWaitForInstall } from '../hooks/use-install';
import { useOrder } from '../hooks/use-order';
import { WaitingStatus } from './waiting-status';

const MARKS: Partial<Record<OperationStep['status'], ReactNode>> = {
  running: <Spinner />,
  completed: <Icon name="check" />,
  failed: <Icon name="cross" />,
};

export function InstallStep(): ReactNode {
  const { order, offer: offerWords } = useMessages();
  const words = order.install;
  const product = useOrder().offer.product_name ?? offerWords.unnamedProduct;
  const steps = useOperation()?.steps ?? [];
  useWaitForInstall();
  const running = steps.find(({ status }) => status === 'running');
  return (
    <Step name="install" title={words.title(isolate(product))} lead={words.lead}>
      {steps.length === 0 ? (
        <WaitingStatus>{words.status}</WaitingStatus>
      ) : (
        <ol className="timeline card" aria-label={words.steps}>
          {steps.map(({ name, status, error_message }, position) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: names can repeat, and steps are only ever appended
            <li key={position} data-status={status}>
              <span className="timeline-mark">{MARKS[status]}</span>
              <div>
                <bdi>{name}</bdi>
                {error_message && (
                  <p className="error" dir="auto">
                    {error_message}
                  </p>
                )}
              </div>
              <span className="help">{words.states[status]}</span>
            </li>
          ))}
        </ol>
      )}
      <p className="visually-hidden" role="status">
        {running && `${words.states.running}: ${running.name}`}
      </p>
      <p className="help">{order.waiting.mayLeave}</p>
    </Step>
  );
}
