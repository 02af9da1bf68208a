import { memo, type ReactNode, useRef, useState } from 'react';
import { ConfigureFlow } from '../../form/configure-flow';
import { useMessages } from '../../i18n/use-messages';
import { Notice } from '../../ui/notice';
import type { Preview } from './use-inspection';

interface CustomerFormProps {
  preview: Preview;
  onPayloadChange: (maskedPayload: Record<string, unknown>) => void;
}

/** The configure and review steps, with nothing behind them. */
export const CustomerForm = memo(({ preview, onPayloadChange }: CustomerFormProps): ReactNode => {
  const messages = useMessages();
  const steps = messages.order.configure;
  const [submitted, setSubmitted] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  return (
    <ConfigureFlow
      schema={preview.schema}
      prefills={preview.fieldValues}
      sellerName={messages.preview.form.seller}
      frame={(view, content) => (
        <div className="card stack preview-card">
          <h2 ref={heading} tabIndex={-1}>
            {view === 'review' ? steps.reviewTitle : steps.title}
          </h2>
          {content}
        </div>
      )}
      onViewChange={(_view, byCustomer) => {
        setSubmitted(false);
        // A form with no fields moves on by itself, and must not take the focus from the schema being typed.
        if (byCustomer && document.activeElement === document.body) heading.current?.focus();
      }}
      reviewFooter={submitted && <Notice tone="success">{messages.preview.form.submitted}</Notice>}
      submitLabel={steps.install}
      onSubmit={() => setSubmitted(true)}
      onPayloadChange={onPayloadChange}
    />
  );
});
