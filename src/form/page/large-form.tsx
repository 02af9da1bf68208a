import type { FieldProps, Registry } from '@rjsf/utils';
import { memo, type ReactNode, useState } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { Button } from '../../ui/button';
import { countFields } from '../model/count-fields';
import { blocksOf, isSection } from '../model/layout';
import { essentialBlocks } from '../store/disclosure';
import { useAnswers, useDisplay, useFormStore } from '../store/form-context';
import { BranchSelect } from '../theme/branch-select';
import { BlockList, Blocks } from '../theme/container-field';
import { AddRow } from '../theme/rows';
import { titleOf } from '../theme/section-text';
import { FileTools } from './file-tools';
import { FieldLink } from './focus';

const MAX_INDEXED = 200;

function Toolbar(): ReactNode {
  const store = useFormStore();
  const { tools } = useFormMessages();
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

/** Marks the sections that `content-visibility` is not skipping, for `sections.css`. CSS has no selector for them. */
function markRenderedSections(list: HTMLElement | null): void {
  list?.addEventListener(
    'contentvisibilityautostatechange',
    (event) => {
      const { target, skipped } = event as ContentVisibilityAutoStateChangeEvent;
      (target as Element).toggleAttribute('data-rendered', !skipped);
    },
    { capture: true },
  );
}

/** Every block that is not among the essentials, with an index of every top-level section. */
function AllSettings({ registry }: { registry: Registry }): ReactNode {
  const messages = useFormMessages();
  const { root } = useAnswers();
  const essentials = useDisplay((display) => display.disclosure.essentials);
  const sections = blocksOf(root).filter(isSection).slice(0, MAX_INDEXED);
  const others = blocksOf(root).filter(({ id }) => !essentials?.has(id));
  return (
    <div className="form-rest">
      <Toolbar />
      {sections.length > 1 && (
        <nav className="form-index" aria-label={messages.tools.sections}>
          <ul>
            {sections.map((section) => (
              <IndexLink key={section.id} id={section.id} title={titleOf(section, root, messages)} />
            ))}
          </ul>
        </nav>
      )}
      <div className="form-fields" ref={markRenderedSections}>
        <Blocks id="" blocks={others} level={2} registry={registry} />
        <AddRow field={root} />
      </div>
    </div>
  );
}

/** RJSF's root field for a large form: the essentials or a search's matches, and "All settings" below them. */
export function LargeForm({ registry }: FieldProps): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const { root } = useAnswers();
  const disclosure = useDisplay((display) => display.disclosure);
  const isAllOpen = disclosure.essentials !== undefined;
  return (
    <>
      <div className="form-fields">
        <BranchSelect field={root} />
        <BlockList blocks={essentialBlocks(disclosure, root)} level={2} registry={registry} />
      </div>
      <div className="form-all">
        <h2>
          <button
            type="button"
            className="form-toggle"
            aria-expanded={isAllOpen}
            onClick={isAllOpen ? store.showEssentials : store.showAllSettings}
          >
            {messages.essentials.all(messages.count(countFields(root)))}
          </button>
        </h2>
        <FileTools />
      </div>
      {isAllOpen && <AllSettings registry={registry} />}
    </>
  );
}
