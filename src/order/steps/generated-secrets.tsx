import { type ReactNode, useId, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { CopyButton } from '../../ui/copy-button';
import { type GeneratedSecret, generatedFor } from '../../ui/generated-secrets';
import './generated-secrets.css';

const MASK = '••••••••••••';

function SecretRow({ label, value }: GeneratedSecret): ReactNode {
  const messages = useMessages().form;
  const id = useId();
  const [shown, setShown] = useState(false);
  return (
    <li>
      <div>
        <p className="label" id={id} dir="auto">
          {label}
        </p>
        <code translate="no" dir="ltr">
          {shown ? value : MASK}
        </code>
      </div>
      <Button small aria-describedby={id} onClick={() => setShown(!shown)}>
        {shown ? messages.hide : messages.show}
      </Button>
      <CopyButton aria-describedby={id} text={value} onFail={() => setShown(true)} />
    </li>
  );
}

/** The customer's last chance to see the secrets that were generated in this tab and sent with the order. */
export function GeneratedSecrets({ orderId }: { orderId: string }): ReactNode {
  const messages = useMessages().form.generatedSecrets;
  const id = useId();
  const secrets = generatedFor(orderId);
  if (secrets.length === 0) return null;
  return (
    <section className="card generated-secrets" aria-labelledby={id}>
      <h2 id={id}>{messages.title}</h2>
      <p className="help">{messages.lead}</p>
      <ul>
        {secrets.map((secret) => (
          <SecretRow key={secret.value} {...secret} />
        ))}
      </ul>
    </section>
  );
}
