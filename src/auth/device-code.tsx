import { type ReactNode, useState } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { ActionForm, Button } from '../ui/button';
import { ExternalLink } from '../ui/external-link';
import { Spinner } from '../ui/spinner';
import type { Approval } from './token-source';
import './device-code.css';

/** A link that shows where it leads. */
export function AddressLink({ url }: { url: string }): ReactNode {
  return (
    <ExternalLink href={url}>
      <span translate="no">{url.replace(/^https:\/\//, '')}</span>
    </ExternalLink>
  );
}

/** The code to approve, a link to the approval page, and the polling status. */
export function DeviceCode({ code, url, urlWithCode, status, cancel }: Approval): ReactNode {
  const messages = useLandingMessages().deviceFlow;
  const [wasOpened, setOpened] = useState(false);

  function open(): void {
    window.open(urlWithCode, '_blank', 'noopener,noreferrer');
    setOpened(true);
  }

  return (
    <div className="stack device-code">
      <dl className="card">
        <dt className="help">{messages.code}</dt>
        <dd translate="no" dir="ltr">
          {code}
        </dd>
      </dl>
      <ActionForm label={wasOpened ? messages.openAgain : messages.open} onSubmit={open} />
      <p className="help">
        {messages.elsewhere} <AddressLink url={url} />
      </p>
      <div className="device-code-status">
        <Spinner />
        <p role="status" className="help">
          {messages.status[status]}
        </p>
        <Button variant="link" onClick={cancel}>
          {messages.cancel}
        </Button>
      </div>
    </div>
  );
}
