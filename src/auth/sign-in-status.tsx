import type { ReactNode } from 'react';
import { useLandingMessages, useLocaleTag } from '../i18n/locale';
import { isFramed } from '../lib/is-framed';
import { Button } from '../ui/button';
import { ExternalLink } from '../ui/external-link';
import { Notice } from '../ui/notice';
import { Step } from '../ui/step';
import { useAuthState, useTokenSource } from './auth-context';
import { AddressLink, DeviceCode } from './device-code';

/** Shows the state of a sign-in when the customer has to act. `offerUrl` opens the offer in a tab of its own. */
export function SignInNotice({ offerUrl }: { offerUrl: string }): ReactNode {
  const { auth, common, deviceFlow } = useLandingMessages();
  const language = useLocaleTag();
  const { signIn, signOut, isLongLived } = useTokenSource();
  const { approval, expired, problem, signedOut, signingIn, stillSignedInAt } = useAuthState();

  if (approval && expired) {
    return (
      <Notice>
        <p>{auth.device.lead}</p>

        <DeviceCode {...approval} />
      </Notice>
    );
  }
  const siteLink = stillSignedInAt && (
    <p>
      <AddressLink url={stillSignedInAt} />
    </p>
  );
  if (signedOut && !siteLink) return <Notice tone="success">{auth.signedOut}</Notice>;
  if (signedOut) {
    return (
      <Notice tone="warning">
        <p>{isLongLived ? deviceFlow.signedOut : auth.signedOutHere}</p>
        {siteLink}
      </Notice>
    );
  }
  if (problem === 'misconfigured') return null;
  if (problem === 'notOffered') return <Notice tone="warning">{auth.problems.notOffered}</Notice>;
  const isWaiting = signingIn === 'popup';
  if (!problem && !isWaiting && !expired) return null;

  const involvesPopup = isWaiting || problem === 'popupBlocked' || problem === 'popupClosed';
  const infoText = isWaiting ? auth.finishInPopup : auth.expired;
  return (
    <Notice tone={problem ? 'error' : 'info'}>
      <p>{problem ? auth.problems[problem] : infoText}</p>
      {siteLink}
      <div className="actions">
        <Button
          small
          busy={signingIn === 'busy'}
          onClick={problem === 'signOutFailed' ? signOut : () => signIn('interactive')}
        >
          {problem || isWaiting ? common.retry : auth.signInAgain}
        </Button>
        {involvesPopup && isFramed() && (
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

/** Shows `children`, unless signing in needs the whole page. */
export function SignInSteps({ children }: { children: ReactNode }): ReactNode {
  const { device, misconfigured } = useLandingMessages().auth;
  const { approval, expired, problem } = useAuthState();

  if (problem === 'misconfigured') {
    const { title, body } = misconfigured;
    return <Step name="unavailable" title={title} lead={body} emblem={{ icon: 'alert' }} />;
  }
  // In mid-order the code goes in a notice, so that the form keeps its unsaved secrets.
  if (!approval || expired) return children;
  return (
    <Step name="offer" title={device.title} lead={device.lead}>
      <DeviceCode {...approval} />
    </Step>
  );
}
