import { type ComponentProps, type ReactNode, useState } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Button } from './button';

interface CopyButtonProps extends ComponentProps<typeof Button> {
  text: string;
  /** Called when the clipboard refuses. The customer then has to select the text, so unmask it here. */
  onFail?: () => void;
}

/** A Copy button with a status message beside it. */
export function CopyButton({ text, onFail, ...rest }: CopyButtonProps): ReactNode {
  const { common } = useLandingMessages();
  const [outcome, setOutcome] = useState<'copied' | 'copyFailed'>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      onFail?.();
      setOutcome('copyFailed');
    }
  }

  return (
    <>
      <Button small {...rest} onClick={copy}>
        {common.copy}
      </Button>
      <span role="status" className="help">
        {outcome && common[outcome]}
      </span>
    </>
  );
}
