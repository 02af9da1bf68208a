import { type ReactNode, useState } from 'react';
import { useFormMessages } from '../../../i18n/form-messages';
import { Button } from '../../../ui/button';
import type { ControlProps } from './control-props';

interface Masking {
  isMasked: boolean;
  onChange: () => void;
  onBlur: () => void;
  /** Goes after the box. */
  note: ReactNode;
}

function SecretNote({
  id,
  isMasked,
  onToggle,
}: {
  id: string;
  isMasked: boolean;
  onToggle: () => void;
}): ReactNode {
  const messages = useFormMessages();
  return (
    <p className="help">
      {messages.holdsSecret}{' '}
      <Button
        small
        variant="link"
        aria-describedby={`${id}-label`}
        // Leaving the box masks it, which would turn Hide into Show under the pointer.
        onMouseDown={(event) => event.preventDefault()}
        onClick={onToggle}
      >
        {isMasked ? messages.show : messages.hide}
      </Button>
    </p>
  );
}

/**
 * Masks an ordinary box while its text has a secret in it. The element stays the same, so it keeps its focus and
 * caret. Text that turns secret as it is typed stays readable until the customer leaves the box.
 */
export function useMasking({ id, options: { holdsSecret = false } }: ControlProps): Masking {
  const [visibility, setVisibility] = useState<'masked' | 'typing' | 'shown'>('masked');
  const isMasked = holdsSecret && visibility === 'masked';
  return {
    isMasked,
    onChange: () => holdsSecret || setVisibility('typing'),
    onBlur: () => visibility === 'typing' && setVisibility('masked'),
    note: holdsSecret && (
      <SecretNote id={id} isMasked={isMasked} onToggle={() => setVisibility(isMasked ? 'shown' : 'masked')} />
    ),
  };
}
