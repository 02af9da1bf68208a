import { type ReactNode, useContext } from 'react';
import { BrandContext } from './brand-context';
import { ExternalLink } from './external-link';
import { useMessages } from './locale-context';

export function SupportLink({ className }: { className?: string }): ReactNode {
  const { supportUrl } = useContext(BrandContext);
  const { common } = useMessages();
  if (!supportUrl) return null;
  return (
    <ExternalLink href={supportUrl} className={className}>
      {common.support}
    </ExternalLink>
  );
}
