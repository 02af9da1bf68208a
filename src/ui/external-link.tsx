import type { ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { Icon } from './icon';

interface ExternalLinkProps {
  href: string;
  className?: string;
  children: ReactNode;
}

export function ExternalLink({ href, className, children }: ExternalLinkProps): ReactNode {
  const { common } = useLandingMessages();
  return (
    <a href={href} className={className ?? 'external-link'} target="_blank" rel="noopener noreferrer">
      {children}
      <Icon name="external" />
      <span className="visually-hidden"> {common.newTab}</span>
    </a>
  );
}
