import type { ReactNode } from 'react';
import { domId } from '../theme/describe-field';

interface FieldLinkProps {
  id: string;
  onFollow: () => void;
  children: ReactNode;
}

/** A link within the form. Its target may not be mounted yet, and the page's `<base>` would lead it astray. */
export function FieldLink({ id, onFollow, children }: FieldLinkProps): ReactNode {
  return (
    <a
      href={`${location.pathname}${location.search}#${domId(id)}`}
      onClick={(event) => {
        event.preventDefault();
        onFollow();
      }}
    >
      {children}
    </a>
  );
}
