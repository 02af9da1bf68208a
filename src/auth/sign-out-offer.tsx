import type { ReactNode } from 'react';
import { useMessages } from '../i18n/use-messages';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { useTokenSource } from './auth-context';

/** For the last step: closing the tab would leave a long-lived session valid. */
export function SignOutOffer(): ReactNode {
  const words = useMessages().deviceFlow;
  const { isLongLived, signOut } = useTokenSource();
  if (!isLongLived) return null;
  return (
    <Notice>
      <p>{words.signOutOffer}</p>
      <Button small onClick={signOut}>
        {words.signOutNow}
      </Button>
    </Notice>
  );
}
