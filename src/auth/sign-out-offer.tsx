import type { ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { useTokenSource } from './auth-context';

/** For the last step: closing the tab would leave a long-lived session valid. */
export function SignOutOffer(): ReactNode {
  const { auth } = useLandingMessages();
  const { isLongLived, signOut } = useTokenSource();
  if (!isLongLived) return null;
  return (
    <Notice>
      <p>{auth.signOutOffer}</p>
      <Button small onClick={signOut}>
        {auth.signOutNow}
      </Button>
    </Notice>
  );
}
