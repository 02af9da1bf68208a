import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { ConfigureFlow } from '../../form/configure-flow';
import { useMessages } from '../../i18n/use-messages';
import { Notice } from '../../ui/notice';
import type { Preview } from './use-inspection';

interface CustomerFormProps {
  preview: Preview;
  onPayloadChange: (maskedPayload: Record<string, unknown>) => void;
}

const NO_ERRORS: never[] = [];
const saveNothing = (): void => undefined;

/** The configure and review steps, with nothing behind them. */
export const CustomerForm = memo(({ preview, onPayloadChange }: CustomerFormProps): ReactNode => {
  const messages = useMessages();
  const steps = messages.order.configure;
  const [view, setView] = useState<'configure' | 'review'>('configure');
  const [submitted, setSubmitted] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const wasUsed = useRef(false);

  // A form with no fields moves on by itself, and must not take the focus from the schema being typed.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the focus follows the view.
  useEffect(() => {
    if (wasUsed.current && document.activeElement === document.body) heading.current?.focus();
  }, [view]);

  return (
    <div
      className="card stack preview-card"
      onSubmitCapture={() => {
        wasUsed.current = true;
      }}
    >
      <h2 ref={heading} tabIndex={-1}>
        {view === 'review' ? steps.reviewTitle : steps.title}
      </h2>
      <ConfigureFlow
        schema={preview.schema}
        prefills={preview.fieldValues}
        draftValues={undefined}
        sellerName={messages.preview.form.seller}
        view={view}
        onViewChange={(next) => {
          setView(next);
          setSubmitted(false);
        }}
        saved={undefined}
        onSave={saveNothing}
        serverErrors={NO_ERRORS}
        reviewFooter={submitted && <Notice tone="success">{messages.preview.form.submitted}</Notice>}
        submitLabel={steps.install}
        submitting={false}
        onSubmit={() => setSubmitted(true)}
        onPayloadChange={onPayloadChange}
      />
    </div>
  );
});
