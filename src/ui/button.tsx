import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { Spinner } from './spinner';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'danger' | 'link';
  small?: boolean;
  /** Ignores clicks but, unlike `disabled`, keeps the keyboard's focus. */
  busy?: boolean;
}

const ignore = (event: MouseEvent): void => event.preventDefault();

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
  return (
    <button
      {...rest}
      type={type}
      className={`button button-${look}${small ? ' button-small' : ''}`}
      aria-disabled={busy || undefined}
      onClick={busy ? ignore : onClick}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}
