import { Fragment, type ReactNode, useState } from 'react';
import { useWords } from '../../i18n/use-words';
import { isStructure } from '../../lib/json';
import { hasMoreFieldsThan, hasNamedFields, SMALL_FORM } from '../model/count-fields';
import { type Field, isRow } from '../model/field';
import { type Block, isGroup } from '../model/layout';
import { isOpen } from '../store/disclosure';
import { useDisplay, useFormStore } from '../store/form-context';
import { domId } from './describe-field';
import { headingOf, summaryOf } from './section-text';

interface SectionProps {
  block: Block;
  level: number;
  actions?: ReactNode;
  children: ReactNode;
}

const HEADINGS = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;

const MAX_OPEN_FIELDS = 40;
const MAX_OPEN_LENGTH = 1000;

/** A small form is counted without its rows, its other branches and its recursion, which can all be large. */
function foldsInSmallForm(field: Field): boolean {
  if (field.recursive && !isRow(field))
    return !isStructure(field.value) || JSON.stringify(field.value).length > MAX_OPEN_LENGTH;
  if (hasNamedFields(field)) return hasMoreFieldsThan(field, MAX_OPEN_FIELDS);
  return !field.changed && hasMoreFieldsThan(field, SMALL_FORM);
}

/** A titled group of fields. What is inside a closed one is not mounted. */
export function Section({ block, level, actions, children }: SectionProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const { id } = block;
  // Decided once, so that a section never folds while it is being filled in.
  const [folds] = useState(() => store.large || (!isGroup(block) && foldsInSmallForm(block)));
  const pending = isGroup(block) ? block.fields.some((field) => field.needsAnswer) : block.needsAnswer;
  const open = useDisplay(({ disclosure }) => !folds || isOpen(disclosure, id));
  const hasErrors = useDisplay((display) => display.sectionsWithErrors.has(id));
  const title = headingOf(store.form, store.answers.get().root, block, words);
  const summaryId = domId(id, 'summary');
  const Heading = HEADINGS[level - 2] ?? 'h6';
  const titleId = domId(id, 'section');
  return (
    <fieldset
      className={folds ? 'form-section form-fold' : 'form-section'}
      aria-labelledby={titleId}
      data-open={open || undefined}
    >
      <div className="form-section-head">
        {folds ? (
          <Heading>
            <button
              type="button"
              className="form-toggle"
              id={titleId}
              aria-expanded={open}
              aria-describedby={open ? undefined : summaryId}
              onClick={() => store.setOpen(id, !open)}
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
      {open ? (
        <div className="form-section-body">{children}</div>
      ) : (
        <p className="form-section-summary" id={summaryId} dir="auto">
          {summaryOf(block, words).map(({ text, value }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the parts hold no state
            <Fragment key={index}>
              {index > 0 ? ` · ${text}` : text}
              {value && <span translate="no">{value}</span>}
            </Fragment>
          ))}
        </p>
      )}
    </fieldset>
  );
}
