import type { ReactNode } from 'react';
import { Button } from './button';

interface ActionFormProps {
  label: string;
  busy?: boolean;
  onSubmit: () => void;
  children?: ReactNode;
}

/** A step's fields, if it has any, and its main action. */
export function ActionForm({ label, busy, onSubmit, children }: ActionFormProps): ReactNode {
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) onSubmit();
      }}
    >
      {children}
      <Button type="submit" busy={busy}>
        {label}
      </Button>
    </form>
  );
}
