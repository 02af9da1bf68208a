import type { ReactNode } from 'react';
import { failedWith, isTransient } from '../../api/api-error';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { PlatformText } from './platform-text';

export function FailureNotice({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  const { order, common } = useMessages();
  // After a 401, `SignInNotice` asks the customer to sign in again.
  if (!error || failedWith(error, 401)) return null;
  const isOutage = isTransient(error);
  const refusal = failedWith(error, 403) ? order.failures.forbidden : order.failures.refused;
  const details = failedWith(error, 403, 422) ? error.entries : [];
  return (
    <Notice tone="error">
      <p>{isOutage ? order.failures.unreachable : refusal}</p>
      {details.length > 0 && (
        <p>
          <PlatformText text={details.map(({ message }) => message).join(' ')} />
        </p>
      )}
      {onRetry && (
        <Button small onClick={() => onRetry()}>
          {common.retry}
        </Button>
      )}
    </Notice>
  );
}
