import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Step } from '../../ui/step';
import { useWorkspaces } from '../hooks/use-workspaces';
import { PendingStep } from './pending-step';
import { WorkspaceForm } from './workspace-form';

export function WorkspaceStep(): ReactNode {
  const words = useMessages().order.workspace;
  const workspaces = useWorkspaces();
  if (!workspaces.data) return <PendingStep query={workspaces} />;
  return (
    <Step
      name="workspace"
      title={workspaces.data.length > 0 ? words.title : words.firstTitle}
      lead={words.lead}
    >
      <WorkspaceForm workspaces={workspaces.data} />
    </Step>
  );
}
