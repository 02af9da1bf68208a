import { type ReactNode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { parentPointer } from '../../lib/pointer';
import { useDisplay, useFormStore } from '../store/form-context';
import type { FocusTarget } from '../store/form-state';
import { domId } from '../theme/describe-field';

export const SUMMARY_ID = 'form-error-summary';

/** The element to focus: the part asked for, else the field's control, else the nearest section above. */
function findElement(target: FocusTarget): HTMLElement | null {
  if (target === 'summary') return document.getElementById(SUMMARY_ID);
  const part = (name: string): HTMLElement | null => document.getElementById(domId(target.id, name));
  const title = part('section');
  const inside = target.part
    ? null
    : title?.closest('fieldset')?.querySelector<HTMLElement>('input, select, textarea');
  const control = [target.part && part(target.part), part('control'), inside, title].find(
    (each) => each && !each.matches(':disabled'),
  );
  return control ?? (target.id === '' ? null : findElement({ id: parentPointer(target.id) }));
}

/** Moves the focus once what was asked for has been mounted. */
export function useFocusRequests(): void {
  const { display } = useFormStore();
  const target = useDisplay((state) => state.focus);
  useEffect(() => {
    if (!target) return;
    display.set({ focus: undefined });
    const element = findElement(target);
    element?.focus({ preventScroll: true });
    // The label and the error belong in view with their control.
    const isSection = target !== 'summary' && target.part === 'section';
    (element?.closest('.field') ?? element)?.scrollIntoView?.({ block: isSection ? 'center' : 'nearest' });
  }, [target, display]);
}

/** Runs a "Show more", whose button then goes, and puts the focus on the first child that it adds to `list`. */
export function focusFirstAdded(list: HTMLElement | null, showMore: () => void): void {
  const before = list?.children.length ?? 0;
  flushSync(showMore);
  const added = list?.children[before];
  if (!(added instanceof HTMLElement)) return;
  added.tabIndex = -1;
  (added.querySelector<HTMLElement>('a, button') ?? added).focus();
}

interface FieldLinkProps {
  id: string;
  onFollow: () => void;
  children: ReactNode;
}

/** A link within the form. Its target may not be mounted yet, and the page's `<base>` would send a bare `#id` to another page. */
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
