import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { CopyButton } from '../../ui/copy-button';

const MASK = '••••••••••••';

interface JoinScriptProps {
  label: string;
  script: string;
  token: string;
}

/** The token stays off the screen, and out of screen shares, unless asked for. Copy takes the real one. */
export function JoinScript({ label, script, token }: JoinScriptProps): ReactNode {
  const { order } = useMessages();
  const [isShown, setShown] = useState(false);

  return (
    <figure className="script" aria-label={label}>
      <pre dir="ltr" translate="no">
        {isShown || !token ? script : script.replaceAll(token, MASK)}
      </pre>
      <div className="actions">
        <Button small onClick={() => setShown(!isShown)}>
          {isShown ? order.worker.hide : order.worker.show}
        </Button>
        <CopyButton text={script} onFail={() => setShown(true)} />
      </div>
    </figure>
  );
}
