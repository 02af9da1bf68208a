import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { isFramed } from '../../lib/is-framed';
import { WaitingStatus } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useOrder } from '../hooks/use-order';

export function MayLeave(): ReactNode {
  const { waiting } = useMessages().order;
  return <p className="help">{isFramed() ? waiting.mayLeaveEmbed : waiting.mayLeave}</p>;
}

/** The wait for a cluster, and any status that this release does not know. */
export function WaitingStep(): ReactNode {
  const { compute, waiting } = useMessages().order;
  const { title, lead, status } = useOrder().draft.status === 'compute' ? compute : waiting;
  return (
    <Step name="compute" title={title} lead={lead}>
      <WaitingStatus>{status}</WaitingStatus>
      <MayLeave />
    </Step>
  );
}
