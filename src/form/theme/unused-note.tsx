import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { includeSection } from '../model/changes';
import type { Field } from '../model/field';
import { useFormStore } from '../store/form-context';

/** An optional section shows its defaults without sending them, which the customer could not otherwise tell. */
export function UnusedNote({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const unused =
    field.kind === 'object' && (field.value ?? undefined) === undefined && !field.locked && !field.redacted;
  if (!unused || !field.children().some((child) => child.isDiscriminator || child.default !== undefined))
    return null;
  return (
    <p className="help">
      {words.unusedSection}{' '}
      <Button
        small
        variant="link"
        onClick={() => {
          store.change(field.id, includeSection);
          store.display.set({ focus: { id: field.id } });
        }}
      >
        {words.useSection}
      </Button>
    </p>
  );
}
