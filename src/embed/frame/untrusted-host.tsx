import type { ReactNode } from 'react';
import { useLandingMessages } from '../../i18n/locale';
import { ExternalLink } from '../../ui/external-link';

/** All that a frame shows when no listed site has answered for it. */
export function UntrustedHost(): ReactNode {
  const { auth } = useLandingMessages();
  return (
    <p className="page-body">
      <ExternalLink href={location.origin + location.pathname + location.search}>{auth.newTab}</ExternalLink>
    </p>
  );
}
