import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { LoadingStep } from '../../ui/loading-step';
import { Step } from '../../ui/step';
import { useWorkspaces } from '../hooks/use-workspaces';
import { FailureNotice } from './failure-notice';
import { WorkspaceForm } from './workspace-form';

export function WorkspaceStep(): ReactNode {
  const words = useMessages().order.workspace;
  const { data: workspaces, error, refetch } = useWorkspaces();
  if (!workspaces)
    return (
      <LoadingStep>
        <FailureNotice error={error} onRetry={refetch} />
      </LoadingStep>
    );
  return (
    <Step name="workspace" title={workspaces.length > 0 ? words.title : words.firstTitle} lead={words.lead}>
      <WorkspaceForm workspaces={workspaces} />
    </Step>
  );
}
