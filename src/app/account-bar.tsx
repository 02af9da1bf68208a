import type { ReactNode } from 'react';
import { useAuthState, useTokenSource } from '../auth/auth-context';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';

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
