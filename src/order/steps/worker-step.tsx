import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { platformNow } from '../../api/platform-clock';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { WaitingStatus } from '../../ui/spinner';
import { Step } from '../../ui/step';
import { useOrder } from '../hooks/use-order';
import { hasExpired, usePlatformTime } from '../hooks/use-platform-time';
import { FailureNotice } from './failure-notice';
import { JoinScript, joinOptions } from './join-script';

export function WorkerStep(): ReactNode {
  const messages = useMessages().order.worker;
  const { time } = useFormats();
  const { services, draft } = useOrder();
  const [platform, setPlatform] = useState<string>();
  const [wantsCloudInit, setWantsCloudInit] = useState(false);
  const now = usePlatformTime();
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['worker-bootstrap', draft.id],
    queryFn: async () => ({
      ...(await services.api.createWorkerBootstrap(draft.id)),
      receivedAt: platformNow() / 1000,
    }),
    // The customer may be pasting this token elsewhere: only they replace it, and it is gone when they leave.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const renew = (): unknown => refetch({ cancelRefetch: false });

  const options = data ? joinOptions(data) : [];
  const option = options.find(({ label }) => label === platform) ?? options[0];
  const isCloudInit = Boolean(option?.cloudInit) && (wantsCloudInit || !option?.command);
  const script = isCloudInit ? option?.cloudInit : option?.command;
  const isExpired = data && hasExpired(data.expires_at, data.receivedAt, now);

  return (
    <Step name="worker" title={messages.title} lead={messages.lead}>
      <FailureNotice error={error} onRetry={renew} />
      {!data && !error && <span className="skeleton skeleton-block" />}
      {options.length > 1 && (
        <div className="field">
          <label className="label" htmlFor="platform">
            {messages.platform}
          </label>
          <select
            id="platform"
            className="input"
            value={option?.label}
            onChange={(event) => setPlatform(event.target.value)}
          >
            {options.map(({ label }) => (
              <option key={label}>{label}</option>
            ))}
          </select>
        </div>
      )}
      {option?.command && option.cloudInit && (
        <fieldset className="methods">
          <legend className="visually-hidden">{messages.method}</legend>
          {[false, true].map((cloudInit) => (
            <label key={String(cloudInit)} className="check option">
              <input
                type="radio"
                name="method"
                checked={cloudInit === isCloudInit}
                onChange={() => setWantsCloudInit(cloudInit)}
              />
              {cloudInit ? messages.cloudInit : messages.command}
            </label>
          ))}
        </fieldset>
      )}
      {data && (
        <div className="stack stack-tight">
          {isExpired && <Notice tone="warning">{messages.expired}</Notice>}
          {!isExpired && script && (
            <>
              <JoinScript
                key={script}
                label={isCloudInit ? messages.cloudInit : messages.command}
                script={script}
                token={data.token}
              />
              <p className="help">
                {messages.secret} {messages.validUntil(time(data.expires_at))}
              </p>
            </>
          )}
          <div>
            <Button small variant={isExpired ? 'secondary' : 'link'} busy={isFetching} onClick={renew}>
              {messages.renew}
            </Button>
          </div>
        </div>
      )}
      <WaitingStatus>{messages.status}</WaitingStatus>
    </Step>
  );
}
