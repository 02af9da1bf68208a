import { type ReactNode, useDeferredValue, useId, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { CustomerForm } from './customer-form';
import { PayloadPanel } from './payload-panel';
import type { Preview } from './use-inspection';

/** The form beside its payload. It starts afresh with each preview, or old answers would hide new defaults. */
export function Trial({ preview }: { preview: Preview }): ReactNode {
  const texts = useMessages().preview.form;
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
        <CustomerForm
          key={`${preview.revision}.${restarts}`}
          preview={preview}
          onPayloadChange={setPayload}
        />
      </section>
      <PayloadPanel payload={useDeferredValue(payload)} withheld={preview.withheld} />
    </div>
  );
}
