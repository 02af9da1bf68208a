import type { Registry } from '@rjsf/utils';
import { memo, type ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { type Block, type Group, isGroup } from '../model/layout';
import { PAGE, pageOf } from '../store/disclosure';
import { useDisplay, useFormStore } from '../store/form-context';
import { FieldView } from './field-view';
import { Section } from './section';
import { useFirstScreen } from './use-first-screen';

interface BlocksProps {
  /** The section's id. */
  id: string;
  blocks: readonly Block[];
  level: number;
  registry: Registry;
}

const GroupView = memo(
  function GroupView({
    group,
    level,
    registry,
  }: {
    group: Group;
    level: number;
    registry: Registry;
  }): ReactNode {
    return (
      <Section block={group} title={group.title} level={level}>
        <Blocks id={group.id} blocks={group.fields} level={level + 1} registry={registry} />
      </Section>
    );
  },
  (a, b) =>
    a.registry === b.registry &&
    a.group.fields.length === b.group.fields.length &&
    a.group.fields.every((field, index) => field === b.group.fields[index]),
);

/** The part of a section's content that is mounted, and a button for the rest. */
export function Blocks({ id, blocks, level, registry }: BlocksProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const disclosure = useDisplay((display) => display.disclosure);
  const page = pageOf(disclosure, id, blocks, !store.large);

  const firstScreen = useFirstScreen(id === '' && store.large);
  const drawn = page.blocks.filter(
    (block, index) => index < firstScreen || disclosure.revealed.has(block.id),
  );

  function showMore(): void {
    const mounted = new Set(page.blocks);
    const next = blocks.find((block) => !mounted.has(block));
    store.setLimit(id, page.blocks.length + PAGE * 2);
    if (next) store.display.set({ focus: { id: next.id, part: isGroup(next) ? 'section' : undefined } });
  }

  return (
    <>
      {drawn.map((block) =>
        isGroup(block) ? (
          <GroupView key={block.id} group={block} level={level} registry={registry} />
        ) : (
          <FieldView key={block.id} field={block} level={level} registry={registry} />
        ),
      )}
      {page.more > 0 && (
        <div className="form-more">
          <Button small aria-expanded={false} onClick={showMore}>
            {words.showMore(words.count(page.more))}
          </Button>
        </div>
      )}
    </>
  );
}
