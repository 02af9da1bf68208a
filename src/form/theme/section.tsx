import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { isOpen, PAGE } from '../store/disclosure';
import { useDisplay, useFormStore } from '../store/form-context';
import { domId } from './describe-field';

interface SectionProps {
  id: string;
  title: string;
  level: number;
  /** Whether it starts closed, behind a button. */
  folds: boolean;
  pending: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

const HEADINGS = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;

/** A titled group of fields. What is inside a closed one is not mounted. */
export function Section({ id, title, level, folds, pending, actions, children }: SectionProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const open = useDisplay(({ disclosure }) => !folds || isOpen(disclosure, id, false));
  const hasErrors = useDisplay((display) => display.sectionsWithErrors.has(id));
  const Heading = HEADINGS[level - 2] ?? 'h6';
  const titleId = domId(id, 'section');
  return (
    <fieldset className={folds ? 'form-section form-fold' : 'form-section'} aria-labelledby={titleId}>
      <div className="form-section-head">
        {folds ? (
          <Heading>
            <button
              type="button"
              className="form-toggle"
              id={titleId}
              aria-expanded={open}
              onClick={() => store.setLimit(id, open ? 0 : PAGE)}
            >
              <span dir="auto">{title}</span>
            </button>
          </Heading>
        ) : (
          <Heading id={titleId} tabIndex={-1} dir="auto">
            {title}
          </Heading>
        )}
        {!open && hasErrors && <span className="error">{words.hasErrors}</span>}
        {!open && !hasErrors && pending && <span className="badge">{words.needsAnswer}</span>}
        {actions}
      </div>
      {open && <div className="form-section-body">{children}</div>}
    </fieldset>
  );
}
