import { type ReactNode, Suspense } from 'react';
import { useLandingMessages, useLocaleTag } from '../i18n/locale';
import { Button } from '../ui/button';
import { ExternalLink } from '../ui/external-link';
import { Notice } from '../ui/notice';
import { useAuthState, useTokenSource } from './auth-context';
import { DeviceCode } from './sign-in-steps';

/** Says where a sign-in stands when it needs the customer. `offerUrl` opens the offer in a tab of its own. */
export function SignInNotice({ offerUrl }: { offerUrl: string }): ReactNode {
  const { auth, common } = useLandingMessages();
  const language = useLocaleTag();
  const { signIn, signOut } = useTokenSource();
  const { approval, expired, problem, sessionEnded, signingIn } = useAuthState();

  if (approval && expired) {
    return (
      <Notice>
        <p>{auth.device.lead}</p>
        <Suspense>
          <DeviceCode {...approval} />
        </Suspense>
      </Notice>
    );
  }
  if (sessionEnded) return <Notice tone="success">{auth.signedOut}</Notice>;
  if (problem === 'misconfigured') return null;
  if (problem === 'notOffered') return <Notice tone="warning">{auth.problems.notOffered}</Notice>;
  const isWaiting = signingIn === 'popup';
  if (!problem && !isWaiting && !expired) return null;

  const involvesPopup = isWaiting || problem === 'popupBlocked' || problem === 'popupClosed';
  const calmText = isWaiting ? auth.finishInPopup : auth.expired;
  return (
    <Notice tone={problem ? 'error' : 'info'}>
      <p>{problem ? auth.problems[problem] : calmText}</p>
      <div className="actions">
        <Button
          small
          busy={signingIn === 'busy'}
          onClick={problem === 'signOutFailed' ? signOut : () => signIn('usual')}
        >
          {problem || isWaiting ? common.retry : auth.signInAgain}
        </Button>
        {involvesPopup && window.parent !== window && (
          <ExternalLink
            href={`${offerUrl}?lang=${language}`}
            className="button button-secondary button-small"
          >
            {auth.newTab}
          </ExternalLink>
        )}
      </div>
    </Notice>
  );
}
