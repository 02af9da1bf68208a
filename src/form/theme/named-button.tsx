import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../../ui/button';

/** A small button that shows a short word, and tells a screen reader which field it is for. */
export function NamedButton({
  label,
  children,
  ...rest
}: ComponentProps<typeof Button> & { label: string }): ReactNode {
  return (
    <Button small variant="link" {...rest}>
      <span aria-hidden="true">{children}</span>
      <span className="visually-hidden">{label}</span>
    </Button>
  );
}
