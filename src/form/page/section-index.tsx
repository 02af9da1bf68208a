import { memo, type ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import type { Block } from '../model/layout';
import { blocksOf, isGroup } from '../model/layout';
import { isFold } from '../store/disclosure';
import { useAnswers, useFormStore } from '../store/form-context';
import { labelOf } from '../theme/describe-field';
import { useFirstScreen } from '../theme/use-first-screen';
import { FieldLink } from './focus';

const MAX_LISTED = 200;

const Links = memo(
  function Links({ sections }: { sections: Block[] }): ReactNode {
    const store = useFormStore();
    const words = useWords();
    return (
      <nav className="form-index" aria-label={words.tools.sections}>
        <ul>
          {sections.map((section) => (
            <li key={section.id} dir="auto">
              <FieldLink id={section.id} onFollow={() => store.goToSection(section.id)}>
                {isGroup(section) ? section.title : labelOf(section, words)}
              </FieldLink>
            </li>
          ))}
        </ul>
      </nav>
    );
  },
  ({ sections: before }, { sections: after }) =>
    before.length === after.length &&
    before.every((section, index) => keyOf(section) === keyOf(after[index])),
);

const keyOf = (section: Block | undefined): string | undefined =>
  section && !isGroup(section) ? section.pointer : section?.id;

export function SectionIndex(): ReactNode {
  const firstScreen = useFirstScreen(true);
  const sections = blocksOf(useAnswers().root).filter(isFold).slice(0, Math.min(MAX_LISTED, firstScreen));
  return sections.length > 1 && <Links sections={sections} />;
}
