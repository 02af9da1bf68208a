import { Component, type ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { ActionForm } from '../ui/button';
import { Page } from '../ui/page';
import { Step } from '../ui/step';

function CrashedPage(): ReactNode {
  const { common } = useLandingMessages();
  const { title, body } = common.crashed;
  return (
    <Page>
      <Step name="unavailable" failure="crashed" title={title} lead={body} emblem={{ icon: 'alert' }}>
        <ActionForm label={common.reload} onSubmit={() => location.reload()} />
      </Step>
    </Page>
  );
}

export class CrashBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    return this.state.hasCrashed ? <CrashedPage /> : this.props.children;
  }
}
