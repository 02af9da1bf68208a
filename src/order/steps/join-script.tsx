import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';

const MASK = '••••••••••••';

interface JoinScriptProps {
  label: string;
  script: string;
  token: string;
}

/** The token stays off the screen, and out of screen shares, unless asked for. Copy takes the real one. */
export function JoinScript({ label, script, token }: JoinScriptProps): ReactNode {
  const { order, common } = useMessages();
  const [isShown, setShown] = useState(false);
  const [copy, setCopy] = useState<'copied' | 'copyFailed'>();

  async function copyScript(): Promise<void> {
    try {
      await navigator.clipboard.writeText(script);
      setCopy('copied');
    } catch {
      setShown(true);
      setCopy('copyFailed');
    }
  }

  return (
    <figure className="script" aria-label={label}>
      <pre dir="ltr">{isShown || !token ? script : script.replaceAll(token, MASK)}</pre>
      <div className="actions">
        <Button small onClick={copyScript}>
          {common.copy}
        </Button>
        <Button small onClick={() => setShown(!isShown)}>
          {isShown ? order.worker.hide : order.worker.show}
        </Button>
        <span role="status" className="help">
          {copy && common[copy]}
        </span>
      </div>
    </figure>
  );
}
