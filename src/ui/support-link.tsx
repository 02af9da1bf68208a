import { type ReactNode, useContext } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { BrandContext } from './brand-context';
import { ExternalLink } from './external-link';

export function SupportLink({ className }: { className?: string }): ReactNode {
  const { supportUrl } = useContext(BrandContext);
  const { common } = useLandingMessages();
  if (!supportUrl) return null;
  return (
    <ExternalLink href={supportUrl} className={className}>
      {common.support}
    </ExternalLink>
  );
}
