import { type ComponentProps, type ReactNode, useState } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Button } from './button';

interface CopyButtonProps extends ComponentProps<typeof Button> {
  /** A function gives the text after a wait, or nothing if there is none to copy after all. */
  text: string | (() => Promise<string | undefined>);
  /** Called when the clipboard refuses. The customer then has to select the text, so unmask it here. */
  onFail?: () => void;
}

/** A Copy button with a status message beside it. */
export function CopyButton({ text, onFail, children, ...rest }: CopyButtonProps): ReactNode {
  const { common } = useLandingMessages();
  const [outcome, setOutcome] = useState<'copied' | 'copyFailed'>();

  async function copy(): Promise<void> {
    setOutcome(undefined);
    const copied = typeof text === 'string' ? text : await text();
    if (copied === undefined) return;
    try {
      await navigator.clipboard.writeText(copied);
      setOutcome('copied');
    } catch {
      onFail?.();
      setOutcome('copyFailed');
    }
  }

  return (
    <>
      <Button small {...rest} onClick={copy}>
        {children ?? common.copy}
      </Button>
      <span role="status" className="help">
        {outcome && common[outcome]}
      </span>
    </>
  );
}
