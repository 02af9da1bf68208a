import { type ReactNode, useState } from 'react';
import type { Checkout } from '../../api/checkout';
import { useFormats } from '../../i18n/use-formats';
import { useMessages } from '../../i18n/use-messages';
import { CopyButton } from '../../ui/copy-button';
import { useOrder } from '../hooks/use-order';

interface PaymentLinkProps {
  /** The checkout that can be paid now, if there is one. */
  open: Partial<Checkout> | undefined;
  /** Creates a checkout, or gets the one that is open. */
  create: () => Promise<Checkout | undefined>;
}

/** For a customer whose card is someone else's. */
export function PaymentLink({ open, create }: PaymentLinkProps): ReactNode {
  const messages = useMessages().order.payment;
  const { dateTime } = useFormats();
  const { draft } = useOrder();
  const [showsLink, setShowsLink] = useState(false);
  // The order's end closes its checkout too.
  const deadline = Math.min(...[open?.expires_at, draft.ttl_expires_at].flatMap((time) => time ?? []));
  const holds = open ? messages.linkHolds : messages.orderHolds;
  return (
    <div className="payment-link stack stack-tight">
      <p className="help">
        {messages.someoneElse} {Number.isFinite(deadline) && holds(dateTime(deadline))}
      </p>
      <div className="actions">
        {/* Safari refuses the clipboard after a wait, so once the link is shown it is copied without a request. */}
        <CopyButton
          text={(showsLink && open?.url) || (async () => (await create())?.url)}
          onFail={() => setShowsLink(true)}
        >
          {messages.copyLink}
        </CopyButton>
      </div>
      {showsLink && open?.url && (
        <input
          className="input"
          readOnly
          aria-label={messages.paymentLink}
          value={open.url}
          onFocus={({ target }) => target.select()}
        />
      )}
    </div>
  );
}
