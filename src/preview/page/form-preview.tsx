import { memo, type ReactNode, Suspense, useDeferredValue, useId, useRef, useState } from 'react';
import { ConfigureFlow } from '../../form/configure-flow';
import { useMessages } from '../../i18n/use-messages';
import { usePreviewMessages } from '../../i18n/use-preview-messages';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import type { Preview } from './use-inspection';

interface PayloadPanelProps {
  payload: Record<string, unknown>;
  withheld: readonly string[];
}

/** Chunks of 200 lines, so that an edit to a large payload lays out only its own chunk again. */
const CHUNKS = /(?:[^\n]*\n){1,200}/g;

const PayloadPanel = memo(({ payload, withheld }: PayloadPanelProps): ReactNode => {
  const texts = usePreviewMessages().payload;
  const id = useId();
  const chunks = `${JSON.stringify(payload, null, 2)}\n`.match(CHUNKS) ?? [];
  return (
    <div className="stack preview-payload">
      <div className="preview-heading">
        <h2 id={id}>{texts.title}</h2>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section aria-labelledby={id} tabIndex={0} dir="ltr">
        {chunks.map((chunk, position) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a chunk has no identity besides its position.
          <pre key={position}>{chunk}</pre>
        ))}
      </section>
      <p className="help">{texts.help}</p>
      {withheld.length > 0 && <p className="help">{texts.withheld(withheld.join(', '))}</p>}
    </div>
  );
});

interface CustomerFormProps {
  preview: Preview;
  onPayloadChange: (maskedPayload: Record<string, unknown>) => void;
}

/** The configure and review steps, with no API behind them. */
const CustomerForm = memo(({ preview, onPayloadChange }: CustomerFormProps): ReactNode => {
  const texts = usePreviewMessages().form;
  const steps = useMessages().order.configure;
  const [submitted, setSubmitted] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  return (
    <ConfigureFlow
      schema={preview.schema}
      prefills={preview.fieldValues}
      sellerName={texts.seller}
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
        // A form with no fields advances by itself, and must not take the focus from the schema being typed.
        if (byCustomer && document.activeElement === document.body) heading.current?.focus();
      }}
      reviewFooter={submitted && <Notice tone="success">{texts.submitted}</Notice>}
      submitLabel={steps.install}
      onSubmit={() => setSubmitted(true)}
      onPayloadChange={onPayloadChange}
    />
  );
});

/** The form beside its payload. It remounts with each preview, or old answers would hide new defaults. */
export function FormPreview({ preview }: { preview: Preview }): ReactNode {
  const texts = usePreviewMessages().form;
  const id = useId();
  const [restarts, setRestarts] = useState(0);
  const [payload, setPayload] = useState<Record<string, unknown>>({});
  return (
    <div className="preview-trial">
      <section className="stack" aria-labelledby={id}>
        <div className="preview-heading">
          <h2 id={id}>{texts.title}</h2>
          <Button small variant="link" onClick={() => setRestarts(restarts + 1)}>
            {texts.restart}
          </Button>
        </div>
        <Suspense>
          <CustomerForm
            key={`${preview.revision}.${restarts}`}
            preview={preview}
            onPayloadChange={setPayload}
          />
        </Suspense>
      </section>
      <PayloadPanel payload={useDeferredValue(payload)} withheld={preview.withheld} />
    </div>
  );
}
