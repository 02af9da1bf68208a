import { type ReactNode, useRef, useState } from 'react';
import { type FormMessages, useFormMessages } from '../../i18n/form-messages';
import { cached } from '../../lib/memoise';
import type { Field } from '../model/field';
import { groupIdOf } from '../model/layout';
import type { ReviewRow } from '../model/review-rows';
import { ShowMore } from '../theme/section';
import { focusFirstAdded } from './focus';
import { labelsOf, ReviewList, type ReviewListProps, shorten, textOf } from './review-list';

interface OpenList {
  title?: string;
  rows: readonly ReviewRow[];
  /** This many rows are shown even if the page runs long. */
  atLeast: number;
}

interface ReviewSectionsProps extends Pick<ReviewListProps, 'root' | 'onChange'> {
  lists: readonly OpenList[];
  /** All the other rows. */
  rest: readonly ReviewRow[];
}

/** Estimated heights in pixels. `ROOM` is what two screens of 800 px leave beside the heading and the order's terms. */
const ROOM = 820;
const HEIGHT = { heading: 64, row: 21, line: 23, fold: 45 };
const LINE_LENGTH = { label: 24, value: 25 };
/** Up to this many rows are quicker to read than to expand. */
const FEW_ROWS = 8;
const FEW_SECTIONS = 6;

function heightOf(root: Field, row: ReviewRow, messages: FormMessages): number {
  const label = Math.ceil(labelsOf(root, row, messages).join(' › ').length / LINE_LENGTH.label);
  const text = textOf(root, row, messages);
  const value = shorten(text)
    .split('\n')
    .reduce(
      (sum, line) => sum + Math.ceil((line.length + 1) / LINE_LENGTH.value),
      shorten(text) === text ? 0 : 1,
    );
  return HEIGHT.row + HEIGHT.line * Math.max(label, value);
}

/** The rows by the heading of their top-level section or group. Those in none come first. */
function bySection(root: Field, rows: readonly ReviewRow[], messages: FormMessages): [string, ReviewRow[]][] {
  const sections = new Map<string, ReviewRow[]>([[messages.review.general, []]]);
  for (const row of rows) {
    const [top] = row.trail;
    const group = top && groupIdOf(top) && top.schema.hints.group;
    const section =
      row.trail.length > 1
        ? labelsOf(root, { ...row, trail: row.trail.slice(0, 1) }, messages)[0]
        : undefined;
    cached(sections, group ?? section ?? messages.review.general, () => []).push(row);
  }
  return [...sections].filter(([, listed]) => listed.length > 0);
}

interface CollapsibleProps {
  title: string;
  heading: 'h2' | 'h3';
  startsOpen?: boolean;
  children: ReactNode;
}

function Collapsible({ title, heading: Heading, startsOpen = false, children }: CollapsibleProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <section className={Heading === 'h2' ? 'review-section' : 'review-fold'}>
      <Heading>
        <button type="button" className="form-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
          <span dir="auto">{title}</span>
        </button>
      </Heading>
      {open && children}
    </section>
  );
}

function OtherRows({
  room,
  isAlone,
  ...list
}: ReviewListProps & { room: number; isAlone: boolean }): ReactNode {
  const messages = useFormMessages();
  const { root, rows } = list;
  const [showsAll, setShowsAll] = useState(false);
  const container = useRef<HTMLDivElement>(null);
  const showAll = (): void => focusFirstAdded(container.current, () => setShowsAll(true));
  const { defaults, others, settings, section, moreSections } = messages.review;
  const notDefaults = isAlone ? settings : others;
  const title = (rows.every((row) => row.source === 'default') ? defaults : notDefaults)(
    messages.count(rows.length),
  );
  const sections = rows.length > FEW_ROWS ? bySection(root, rows, messages) : [];
  // "Show more" is as tall as one section, so it never hides just one.
  const limit = showsAll || sections.length <= FEW_SECTIONS + 1 ? sections.length : FEW_SECTIONS;
  if (sections.length <= 1) {
    const fits =
      rows.length <= FEW_ROWS && rows.reduce((sum, row) => sum + heightOf(root, row, messages), 0) <= room;
    return (
      <Collapsible title={title} heading="h2" startsOpen={fits}>
        <ReviewList {...list} />
      </Collapsible>
    );
  }
  return (
    <Collapsible
      title={title}
      heading="h2"
      startsOpen={Math.min(sections.length, FEW_SECTIONS + 1) * HEIGHT.fold <= room}
    >
      <div ref={container}>
        {sections.slice(0, limit).map(([name, listed]) => (
          <Collapsible key={name} title={section(name, messages.count(listed.length))} heading="h3">
            <ReviewList
              {...list}
              rows={listed}
              inSection={listed.every(({ trail: [top] }) => top && !groupIdOf(top))}
            />
          </Collapsible>
        ))}
      </div>
      {sections.length > limit && (
        <ShowMore onClick={showAll}>{moreSections(messages.count(sections.length - limit))}</ShowMore>
      )}
    </Collapsible>
  );
}

/** Shows as many rows of each list as fit, and collapses the rest by section. Every row is reachable. */
export function ReviewSections({ lists, rest, ...shared }: ReviewSectionsProps): ReactNode {
  const messages = useFormMessages();
  const nonEmpty = lists.filter(({ rows }) => rows.length > 0);
  let room = ROOM - (nonEmpty.length + 1) * HEIGHT.heading;
  const countRowsThatFit = ({ rows, atLeast }: OpenList): number => {
    for (const [index, row] of rows.entries()) {
      const height = heightOf(shared.root, row, messages);
      if (height > room && index >= atLeast) return index;
      room -= height;
    }
    return rows.length;
  };
  const shown = nonEmpty.map(countRowsThatFit);
  return (
    <>
      {nonEmpty.map(({ title, rows }, index) => (
        <section key={title ?? ''} className="review-section">
          {title && <h2>{title}</h2>}
          <ReviewList {...shared} rows={rows} initialLimit={shown[index]} />
        </section>
      ))}
      {rest.length > 0 && <OtherRows {...shared} rows={rest} room={room} isAlone={nonEmpty.length === 0} />}
    </>
  );
}
