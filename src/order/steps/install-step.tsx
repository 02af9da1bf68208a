import type { ReactNode } from 'react';
import type { OperationStep } from '../../api/operation';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { ExternalLink } from '../../ui/external-link';
import { Icon } from '../../ui/icon';
import { Notice } from '../../ui/notice';
import { Spinner, WaitingStatus } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useOperation, useWaitForInstall } from '../hooks/use-operation';
import { useOrder } from '../hooks/use-order';
import { OtherValuesNotice, SettingsSection } from './order-values';
import { PlatformText } from './platform-text';
import { MayLeave } from './waiting-step';

const MARKS: Partial<Record<OperationStep['status'], ReactNode>> = {
  running: <Spinner />,
  completed: <Icon name="check" />,
  failed: <Icon name="cross" />,
};

export function InstallStep(): ReactNode {
  const { order, offer: offerMessages } = useMessages();
  const messages = order.install;
  const product = useOrder().offer.product_name ?? offerMessages.unnamedProduct;
  const operation = useOperation();
  const steps = operation?.steps ?? [];
  useWaitForInstall();
  const running = steps.find(({ status }) => status === 'running');
  const current = running ?? steps.find(({ status }) => status === 'pending');
  const waitsFor = current?.execution_type;
  return (
    <Step name="install" title={messages.title(isolate(product))} lead={!waitsFor && messages.lead}>
      <OtherValuesNotice>
        <SettingsSection />
      </OtherValuesNotice>
      {waitsFor && (
        <Notice tone="warning">
          <p>{messages.waitsFor[waitsFor].notice(isolate(current.name))}</p>
          {operation?.html_url && <ExternalLink href={operation.html_url}>{messages.dashboard}</ExternalLink>}
        </Notice>
      )}
      {steps.length === 0 ? (
        <WaitingStatus>{messages.status}</WaitingStatus>
      ) : (
        <ol className="timeline card" aria-label={messages.steps}>
          {steps.map((step, position) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: names can repeat, and steps are only ever appended
            <li key={position} data-status={step.status}>
              <span className="timeline-mark">
                {waitsFor && step === current ? <Icon name="clock" /> : MARKS[step.status]}
              </span>
              <div>
                <bdi>{step.name}</bdi>
                {step.error_message && (
                  <p className="error">
                    <PlatformText text={step.error_message} />
                  </p>
                )}
              </div>
              <span className="help">
                {waitsFor && step === current
                  ? messages.waitsFor[waitsFor].state
                  : messages.states[step.status]}
              </span>
            </li>
          ))}
        </ol>
      )}
      <p className="visually-hidden" role="status">
        {running && !waitsFor && `${messages.states.running}: ${running.name}`}
      </p>
      {!waitsFor && <MayLeave />}
    </Step>
  );
}
