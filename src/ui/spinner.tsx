import type { ReactNode } from 'react';

export function Spinner(): ReactNode {
  return <span className="spinner" aria-hidden="true" />;
}

export function WaitingStatus({ children }: { children: string }): ReactNode {
  return (
    <p className="waiting card" role="status">
      <Spinner />
      {children}
    </p>
  );
}
