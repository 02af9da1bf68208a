import type { Registry } from '@rjsf/utils';
import { memo, type ReactNode, useEffect, useState } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import type { Field } from '../model/field';
import { type Block, type Group, isChoiceSet, isGroup } from '../model/layout';
import { PAGE, pageOf } from '../store/disclosure';
import { useDisplay, useFormStore } from '../store/form-context';
import type { Display } from '../store/form-state';
import type { FormError } from '../validation/form-error';
import { FieldView } from './field-view';
import { Section } from './section';

interface BlocksProps {
  /** The section's id. */
  id: string;
  blocks: readonly Block[];
  level: number;
  registry: Registry;
}

const FIRST_SCREEN = 25;

/** How many rows of a long list to draw: a screenful for the first paint, and all of them straight after. */
function useFirstScreen(isLong: boolean): number {
  const [rows, setRows] = useState(isLong ? FIRST_SCREEN : Infinity);
  // Not a deferred value: typing would keep interrupting that render, and the rest would never come.
  useEffect(() => {
    if (rows === Infinity) return;
    const timer = setTimeout(setRows, 50, Infinity);
    return () => clearTimeout(timer);
  }, [rows]);
  return rows;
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
      <Section block={group} level={level}>
        <Blocks id={group.id} blocks={group.fields} level={level + 1} registry={registry} />
      </Section>
    );
  },
  (a, b) =>
    a.registry === b.registry &&
    a.group.fields.length === b.group.fields.length &&
    a.group.fields.every((field, index) => field === b.group.fields[index]),
);

/** A set of checkboxes has no rows on the page, so it also shows its items' errors. */
function errorsOf(field: Field, errorsAt: Display['errorsAt']): readonly FormError[] | undefined {
  if (errorsAt.size === 0) return undefined;
  const shown = isChoiceSet(field) ? [field, ...field.children()] : [field];
  return shown.map(({ id }) => errorsAt.get(`value${id}`)).find(Boolean);
}

export function BlockList({ blocks, level, registry }: Omit<BlocksProps, 'id'>): ReactNode {
  // One subscription for the list is much cheaper to mount than one for each field.
  const errorsAt = useDisplay((display) => display.errorsAt);
  return blocks.map((block) =>
    isGroup(block) ? (
      <GroupView key={block.id} group={block} level={level} registry={registry} />
    ) : (
      <FieldView
        key={block.id}
        field={block}
        errors={errorsOf(block, errorsAt)}
        level={level}
        registry={registry}
      />
    ),
  );
}

/** The part of a section's content that is mounted, and a button for the rest. */
export function Blocks({ id, blocks, level, registry }: BlocksProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const disclosure = useDisplay((display) => display.disclosure);
  const { shown, rest } = pageOf(disclosure, id, blocks, !store.large || id === '');
  const [next] = rest;
  const firstScreen = useFirstScreen(id === '' && shown.length > FIRST_SCREEN);
  const drawn = shown.filter((block, index) => index < firstScreen || disclosure.revealed.has(block.id));

  function showMore(first: Block): void {
    store.setLimit(id, shown.length + PAGE * 2);
    store.display.set({ focus: { id: first.id, part: isGroup(first) ? 'section' : undefined } });
  }

  return (
    <>
      <BlockList blocks={drawn} level={level} registry={registry} />
      {next && (
        <div className="form-more">
          <Button small variant="link" aria-expanded={false} onClick={() => showMore(next)}>
            {words.showMore(words.count(rest.length))}
          </Button>
        </div>
      )}
    </>
  );
}
