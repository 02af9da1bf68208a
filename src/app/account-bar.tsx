import type { ReactNode } from 'react';
import { useAuthState } from '../auth/auth-context';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';
import { useSignOut } from './use-sign-out';

export function AccountBar(): ReactNode {
  const { auth } = useLandingMessages();
  const { account } = useAuthState();
  const signOut = useSignOut();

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
