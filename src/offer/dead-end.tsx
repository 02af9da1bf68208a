import { type ReactNode, useState } from 'react';
import { useAuthState, useTokenSource } from '../auth/auth-context';
import { useLandingMessages } from '../i18n/locale';
import type { Messages } from '../i18n/messages/messages';
import { isFramed } from '../lib/is-framed';
import { ActionForm, Button } from '../ui/button';
import type { IconName } from '../ui/icon';
import { Step } from '../ui/step';

export type DeadEndReason = keyof Messages['offer']['deadEnds'];

const ICONS: Partial<Record<DeadEndReason, IconName>> = {
  unknown: 'search',
  expired: 'clock',
  pending: 'clock',
  busy: 'clock',
  unreachable: 'alert',
  wrongEmail: 'mail',
  unverified: 'mail',
  signedOut: 'lock',
};

interface DeadEndProps {
  reason: DeadEndReason;
  /** Refetches the offer, or starts a new order where the claim link was refused. */
  onRetry?: () => Promise<unknown>;
}

export function DeadEnd({ reason, onRetry }: DeadEndProps): ReactNode {
  const { offer: messages, common, auth } = useLandingMessages();
  const { signIn, signOut } = useTokenSource();
  const { account, signingIn, problem } = useAuthState();
  const [retry, setRetry] = useState<'running' | 'done'>();

  async function runRetry(): Promise<void> {
    setRetry('running');
    await onRetry?.();
    setRetry('done');
  }

  const retryLabels: Partial<Record<DeadEndReason, string>> = {
    unreachable: common.retry,
    pending: messages.checkAgain,
    busy: messages.checkAgain,
    claimRefused: messages.landing.claim,
  };
  const signInLabels: Partial<Record<DeadEndReason, string>> = {
    unverified: messages.verified,
    signedOut: auth.signInAgain,
    wrongEmail: signOut ? messages.switchAccount : messages.checkAgain,
  };
  const retryLabel = retryLabels[reason];
  const signInLabel = signInLabels[reason];
  const namesAccount = reason === 'wrongEmail' || reason === 'unverified';
  // An order made before the offer closed is still the buyer's to see.
  const mayHaveOrder = !account && ['usedUp', 'expired', 'withdrawn'].includes(reason);
  // The customer of an embed was sent no link.
  const embedBodies: Partial<Record<DeadEndReason, string>> = isFramed() ? messages.embedDeadEnds : {};
  const { title } = messages.deadEnds[reason];
  const body = embedBodies[reason] ?? messages.deadEnds[reason].body;
  // Only the host page can change its own account, so all that we can do is ask it again.
  const isHostsAccount = reason === 'wrongEmail' && !signOut;
  const nothingChanged = retry === 'done' && !signingIn && !problem && (
    <p role="status" className="help">
      {messages.nothingChanged}
    </p>
  );

  return (
    <Step
      name="unavailable"
      failure={reason}
      title={title}
      lead={isHostsAccount ? messages.wrongEmailOnHost : body}
      emblem={{ icon: ICONS[reason] ?? 'blocked' }}
    >
      {namesAccount && account?.email && <p className="card">{messages.signedInAs(account.email)}</p>}
      {retryLabel && (
        <ActionForm label={retryLabel} busy={retry === 'running'} onSubmit={runRetry}>
          {nothingChanged}
        </ActionForm>
      )}
      {signInLabel && (
        <ActionForm
          label={signInLabel}
          busy={signingIn === 'busy'}
          onSubmit={() => {
            signIn(reason === 'wrongEmail' ? 'switch' : 'interactive');
            if (isHostsAccount) setRetry('done');
          }}
        >
          {nothingChanged}
        </ActionForm>
      )}
      <div className="actions">
        {reason === 'unverified' && signOut && (
          <Button onClick={() => signIn('switch')}>{messages.switchAccount}</Button>
        )}
        {mayHaveOrder && (
          <Button busy={signingIn === 'busy'} onClick={() => signIn('interactive')}>
            {messages.findMyOrder}
          </Button>
        )}
      </div>
    </Step>
  );
}
