import { createContext, type ReactNode, useContext, useEffect, useRef } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { isFramed } from '../lib/is-framed';
import { Icon, type IconName } from './icon';
import { JourneyEvents, type StepName } from './journey-events';

/** Content that is rendered around every step below the provider. */
export const StepFrame = createContext<{
  subject?: string;
  above?: (step: StepName) => ReactNode;
  below?: ReactNode;
}>({});

interface StepProps {
  name: StepName;
  title: string;
  lead?: ReactNode;
  emblem?: { icon: IconName; tone?: 'success' | 'danger' };
  /** The reason for the host page's `error` event, if the journey stops here. */
  failure?: string;
  children?: ReactNode;
}

let hasShownStep = false;

function moveFocus(heading: HTMLElement | null): void {
  // A frame must not pull the focus away from what the customer is doing on the host page.
  if (isFramed() && !document.hasFocus()) return;
  // A step may have put the focus somewhere better, such as on an error summary.
  if (document.activeElement !== document.body && heading?.closest('main')?.contains(document.activeElement))
    return;
  heading?.focus({ preventScroll: true });
  if (window.scrollY > 0) window.scrollTo(0, 0);
}

/** One screen. A single-page app has no page loads, so this moves the title and the focus itself. */
export function Step({ name, title, lead, emblem, failure, children }: StepProps): ReactNode {
  const { subject, above, below } = useContext(StepFrame);
  const emit = useContext(JourneyEvents);
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = subject && !title.includes(subject) ? `${title} – ${subject}` : title;
  }, [title, subject]);

  useEffect(() => {
    emit({ type: 'step', step: name });
    if (failure) emit({ type: 'error', reason: failure });
    if (name === 'loading') return;
    if (hasShownStep) moveFocus(heading.current);
    hasShownStep = true;
  }, [name, failure, emit]);

  return (
    <main data-step={name} className="stack">
      {above?.(name)}
      <div className="stack stack-tight">
        {emblem && (
          <span className="emblem" data-tone={emblem.tone}>
            <Icon name={emblem.icon} />
          </span>
        )}
        <h1 ref={heading} tabIndex={-1} className={name === 'loading' ? 'visually-hidden' : undefined}>
          {title}
        </h1>
        {lead && <p className="muted">{lead}</p>}
      </div>
      {children}
      {below}
    </main>
  );
}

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
