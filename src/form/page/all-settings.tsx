import type { Registry } from '@rjsf/utils';
import { memo, type ReactNode, useState } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { blocksOf, isSection } from '../model/layout';
import { useAnswers, useDisplay, useFormStore } from '../store/form-context';
import { Blocks } from '../theme/blocks';
import { AddRow } from '../theme/container-field';
import { titleOf } from '../theme/section-text';
import { FieldLink } from './focus';

const MAX_INDEXED = 200;

function Toolbar(): ReactNode {
  const store = useFormStore();
  const { tools } = useWords();
  const onlyNeeded = useDisplay((display) => display.onlyNeeded);
  const [expanded, setExpanded] = useState(false);
  return (
    <div className="form-toolbar">
      <label className="check small">
        <input
          type="checkbox"
          checked={onlyNeeded}
          onChange={onlyNeeded ? store.clearFilter : store.showOnlyNeeded}
        />
        {tools.onlyNeeded}
      </label>
      <Button
        small
        variant="link"
        onClick={() => {
          store.setAllOpen(!expanded);
          setExpanded(!expanded);
        }}
      >
        {expanded ? tools.collapseAll : tools.expandAll}
      </Button>
    </div>
  );
}

const IndexLink = memo(({ id, title }: { id: string; title: string }): ReactNode => {
  const store = useFormStore();
  return (
    <li dir="auto">
      <FieldLink id={id} onFollow={() => store.goToSection(id)}>
        {title}
      </FieldLink>
    </li>
  );
});

/** All that is not among the essentials, with an index of every top-level section. */
export function AllSettings({ registry }: { registry: Registry }): ReactNode {
  const words = useWords();
  const { root } = useAnswers();
  const essentials = useDisplay((display) => display.disclosure.essentials);
  const sections = blocksOf(root).filter(isSection).slice(0, MAX_INDEXED);
  const others = blocksOf(root).filter(({ id }) => !essentials?.has(id));
  return (
    <div className="form-rest">
      <Toolbar />
      {sections.length > 1 && (
        <nav className="form-index" aria-label={words.tools.sections}>
          <ul>
            {sections.map((section) => (
              <IndexLink key={section.id} id={section.id} title={titleOf(section, root, words)} />
            ))}
          </ul>
        </nav>
      )}
      <div className="form-fields">
        <Blocks id="" blocks={others} level={2} registry={registry} />
        <AddRow field={root} />
      </div>
    </div>
  );
}
