import type { ReactNode } from 'react';
import { Spinner } from '../../ui/spinner';

export function WaitingStatus({ children }: { children: string }): ReactNode {
  return (
    <p className="waiting card" role="status">
      <Spinner />
      {children}
    </p>
  );
}
