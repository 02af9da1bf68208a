import { createContext, type ReactNode, useContext } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { ExternalLink } from './external-link';

export const BrandContext = createContext<{
  name?: string;
  logoUrl?: string;
  supportUrl?: string;
  termsUrl?: string;
  privacyUrl?: string;
}>({});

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
