import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Workspace, WorkspaceChoice } from '../../api/workspace';
import { isolate } from '../../i18n/isolate';
import { useMessages } from '../../i18n/use-messages';
import { ActionForm } from '../../ui/button';
import { LoadingStep, Step } from '../../ui/step';
import { useAction } from '../hooks/use-action';
import { useOrder } from '../hooks/use-order';
import { useWorkspaces } from '../hooks/use-workspaces';
import type { WorkspaceAnswers } from '../session/order-record';
import { FailureNotice } from './failure-notice';
import { NEW_WORKSPACE, WorkspaceList } from './workspace-list';

const NAME_LIMIT = 100;

function preselect(workspaces: Workspace[], preferred: (string | undefined)[]): string | undefined {
  if (workspaces.length === 0) return NEW_WORKSPACE;
  const match = preferred.find(
    (id) => id === NEW_WORKSPACE || workspaces.some((workspace) => workspace.id === id),
  );
  return match ?? (workspaces.length === 1 ? workspaces[0]?.id : undefined);
}

function WorkspaceForm({ workspaces }: { workspaces: Workspace[] }): ReactNode {
  const { order, common, offer: offerMessages } = useMessages();
  const messages = order.workspace;
  const { services, tracker, offer } = useOrder();
  const { run, busy, error } = useAction();
  const [answers, setAnswers] = useState<WorkspaceAnswers>(
    () => services.record.read().workspace ?? { name: messages.defaultName, allowSeller: false },
  );
  const [failedSubmits, setFailedSubmits] = useState(0);
  const fields = useRef<HTMLDivElement>(null);

  const selected = preselect(workspaces, [answers.selected, offer.target_workspace_id]);
  const name = answers.name.trim();
  const isNew = selected === NEW_WORKSPACE;
  const nameProblem = name
    ? name.length > NAME_LIMIT && messages.nameTooLong(NAME_LIMIT)
    : messages.nameMissing;
  const nameError = failedSubmits > 0 && nameProblem;

  useEffect(() => {
    if (failedSubmits > 0) fields.current?.querySelector<HTMLElement>('input[aria-invalid=true]')?.focus();
  }, [failedSubmits]);

  function change(part: Partial<WorkspaceAnswers>): void {
    const workspace = { ...answers, ...part };
    setAnswers(workspace);
    services.record.update({ workspace });
  }

  function submit(): void {
    if (!selected || (isNew && nameProblem)) {
      setFailedSubmits(failedSubmits + 1);
      return;
    }
    const choice: WorkspaceChoice = isNew
      ? { kind: 'new', name, allow_seller_management: answers.allowSeller }
      : { kind: 'existing', workspace_id: selected };
    run(() => tracker.advance(['workspace'], (draft) => services.api.selectWorkspace(draft, choice)));
  }

  return (
    <ActionForm label={common.continue} busy={busy} onSubmit={submit}>
      <div className="stack" ref={fields}>
        {workspaces.length > 0 && (
          <WorkspaceList
            workspaces={workspaces}
            suggested={offer.target_workspace_id}
            selected={selected}
            error={failedSubmits > 0 && !selected ? messages.chooseOne : undefined}
            onSelect={(id) => change({ selected: id })}
          />
        )}
        {isNew && (
          <>
            <div className="field">
              <label className="label" htmlFor="workspace-name">
                {messages.name}
              </label>
              <input
                id="workspace-name"
                name="/name"
                className="input"
                dir="auto"
                autoComplete="organization"
                value={answers.name}
                aria-invalid={nameError ? true : undefined}
                aria-describedby={nameError ? 'workspace-name-error' : undefined}
                onChange={(event) => change({ name: event.target.value })}
              />
              {nameError && (
                <p id="workspace-name-error" className="error">
                  {nameError}
                </p>
              )}
            </div>
            <label className="check">
              <input
                type="checkbox"
                name="/allow_seller_management"
                checked={answers.allowSeller}
                onChange={(event) => change({ allowSeller: event.target.checked })}
              />
              <span className="field">
                <span className="label">
                  {messages.allowSeller(isolate(offer.seller_name ?? offerMessages.unnamedSeller))}
                </span>
                <span className="help">{messages.allowSellerHelp}</span>
              </span>
            </label>
          </>
        )}
      </div>
      <FailureNotice error={error} />
    </ActionForm>
  );
}

export function WorkspaceStep(): ReactNode {
  const messages = useMessages().order.workspace;
  const { data: workspaces, error, refetch } = useWorkspaces();
  if (!workspaces)
    return (
      <LoadingStep>
        <FailureNotice error={error} onRetry={refetch} />
      </LoadingStep>
    );
  return (
    <Step
      name="workspace"
      title={workspaces.length > 0 ? messages.title : messages.firstTitle}
      lead={messages.lead}
    >
      <WorkspaceForm workspaces={workspaces} />
    </Step>
  );
}
