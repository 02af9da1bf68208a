import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { WaitingStatus } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useOrder } from '../hooks/use-order';

/** The wait for a cluster, and any status that this release does not know. */
export function WaitingStep(): ReactNode {
  const { compute, waiting } = useMessages().order;
  const { title, lead, status } = useOrder().draft.status === 'compute' ? compute : waiting;
  return (
    <Step name="compute" title={title} lead={lead}>
      <WaitingStatus>{status}</WaitingStatus>
      <p className="help">{waiting.mayLeave}</p>
    </Step>
  );
}
