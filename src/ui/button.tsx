import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { Spinner } from './spinner';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'danger' | 'link';
  small?: boolean;
  /** Ignores clicks but, unlike `disabled`, keeps the keyboard's focus. */
  busy?: boolean;
}

export function Button({
  type = 'button',
  variant,
  small,
  busy,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const look = variant ?? (type === 'submit' ? 'primary' : 'secondary');

  function click(event: MouseEvent<HTMLButtonElement>): void {
    // The second half of a double click could land on the next step's main button, and confirm it unseen.
    if (busy || (type === 'submit' && event.detail > 1)) event.preventDefault();
    else onClick?.(event);
  }

  return (
    <button
      {...rest}
      type={type}
      className={`button button-${look}${small ? ' button-small' : ''}`}
      aria-disabled={busy || undefined}
      onClick={click}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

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
