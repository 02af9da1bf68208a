import type { ReactNode } from 'react';
import { Button } from './button';

/** In an embed, the browser's own command would print the host's page. */
export function PrintButton({ children }: { children: string }): ReactNode {
  return (
    <Button variant="link" small onClick={() => print()}>
      {children}
    </Button>
  );
}
