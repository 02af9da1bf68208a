import type { ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { useAuthState, useTokenSource } from './auth-context';

export function AccountBar(): ReactNode {
  const { auth } = useLandingMessages();
  const { account } = useAuthState();
  const { signOut } = useTokenSource();

  if (!account) return null;
  return (
    <>
      {account.email && <span>{auth.signedInAs(account.email)}</span>}
      {signOut && (
        <Button variant="link" onClick={signOut}>
          {auth.signOut}
        </Button>
      )}
    </>
  );
}

/** For the last step: closing the tab would leave a long-lived session valid. */
export function SignOutOffer(): ReactNode {
  const messages = useLandingMessages().deviceFlow;
  const { isLongLived, signOut } = useTokenSource();
  if (!isLongLived) return null;
  return (
    <Notice>
      <p>{messages.signOutOffer}</p>
      <Button small onClick={signOut}>
        {messages.signOutNow}
      </Button>
    </Notice>
  );
}
