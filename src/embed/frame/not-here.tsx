import type { ReactNode } from 'react';
import { ExternalLink } from '../../ui/external-link';
import { useLandingMessages } from '../../ui/locale';

/** All that a frame shows when no listed site has answered for it. */
export function NotHere(): ReactNode {
  const { auth } = useLandingMessages();
  return (
    <p className="page-body">
      <ExternalLink href={location.origin + location.pathname}>{auth.newTab}</ExternalLink>
    </p>
  );
}
