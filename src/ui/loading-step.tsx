import type { ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Step } from './step';

export function LoadingStep({ title, children }: { title?: string; children?: ReactNode }): ReactNode {
  const { common } = useLandingMessages();
  return (
    <Step name="loading" title={title ?? common.loading}>
      {children}
      <div className="stack" aria-hidden="true">
        <span className="skeleton skeleton-title" />
        <span className="skeleton skeleton-block" />
        <span className="skeleton skeleton-button" />
      </div>
    </Step>
  );
}
