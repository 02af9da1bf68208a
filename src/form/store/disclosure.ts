import { parentPointer } from '../../lib/pointer';
import { hasNamedFields } from '../model/count-fields';
import { type Field, isContainer } from '../model/field';
import { fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { type Block, blocksOf, groupIdOf, isGroup, isSection } from '../model/layout';

/** How many fields of a section are mounted at a time. */
export const PAGE_SIZE = 100;
/** How many missing answers or errors are revealed automatically. More follow as those are fixed. */
export const MAX_REVEALED = 50;
const MAX_SHORT_LIST = 8;
const MAX_EXPANDED = 3000;

/** Which parts of the form are mounted. All sets and maps hold ids of fields or groups. */
export interface Disclosure {
  /** The sections that were opened as a whole, and how many of their fields to show. */
  limits: ReadonlyMap<string, number>;
  /** Fields that are shown regardless of the limit, and their ancestors. */
  revealed: ReadonlySet<string>;
  /** Collapsed sections. This overrides `limits` and `revealed`. */
  closed: ReadonlySet<string>;
  /** Set while "All settings" is open: the blocks that stay above it, so that none moves while it is edited. */
  essentials?: ReadonlySet<string>;
  /** Set while a filter is on: the matching fields, and the state to restore afterwards. */
  filter?: { matches: ReadonlySet<string>; before: Disclosure };
}

export const CLOSED: Disclosure = { limits: new Map(), revealed: new Set(), closed: new Set() };

export const isOpen = ({ limits, revealed, closed }: Disclosure, id: string): boolean =>
  !closed.has(id) && (limits.has(id) || revealed.has(id));

/** One row of a short list or map makes little sense without the others. */
export const showsAllRows = (field: Field): boolean =>
  isContainer(field) && !hasNamedFields(field) && field.children().length <= MAX_SHORT_LIST;

function isWithinAny(ids: ReadonlySet<string>, id: string): boolean {
  for (let each = id; each !== ''; each = parentPointer(each)) if (ids.has(each)) return true;
  return false;
}

/** The blocks that contain a match, ordered by their best match. */
function matchingBlocks({ revealed }: Disclosure, blocks: readonly Block[]): Block[] {
  const ranked = [...revealed];
  return blocks
    .filter(({ id }) => revealed.has(id))
    .sort((a, b) => ranked.indexOf(a.id) - ranked.indexOf(b.id));
}

/** Splits an open section's blocks into those to mount and those behind "Show more". */
export function pageOf(
  disclosure: Disclosure,
  id: string,
  all: readonly Block[],
  showsFirstPage: boolean,
): { shown: Block[]; rest: Block[] } {
  const { limits, revealed, filter } = disclosure;
  if (filter && !isWithinAny(filter.matches, id)) return { shown: matchingBlocks(disclosure, all), rest: [] };
  let fieldsLeft = limits.get(id) ?? (showsFirstPage || filter ? PAGE_SIZE : 0);
  let sectionsLeft = fieldsLeft && Math.max(fieldsLeft, PAGE_SIZE * 2);
  const shown: Block[] = [];
  const rest: Block[] = [];
  for (const block of all) {
    // A pre-fill whose question a condition hides is shown only for an error, or a link from the review.
    if (!isGroup(block) && block.role === 'hidden' && !revealed.has(block.id)) continue;
    const fits = (isSection(block) ? sectionsLeft-- : fieldsLeft--) > 0;
    (fits || revealed.has(block.id) ? shown : rest).push(block);
  }
  return { shown, rest };
}

/** The top-level blocks shown above "All settings". */
export function essentialBlocks(disclosure: Disclosure, root: Field): Block[] {
  const { essentials, revealed, filter } = disclosure;
  const blocks = blocksOf(root).filter(({ id }) => (essentials ?? revealed).has(id));
  return filter ? matchingBlocks(disclosure, blocks) : blocks;
}

export function withLimit(disclosure: Disclosure, id: string, limit: number): Disclosure {
  return { ...disclosure, limits: new Map(disclosure.limits).set(id, limit) };
}

/** A section that holds revealed fields opens to show those; any other opens as a whole. */
export function withOpen(disclosure: Disclosure, id: string, open: boolean): Disclosure {
  const closed = new Set(disclosure.closed);
  if (open) closed.delete(id);
  else closed.add(id);
  const next = { ...disclosure, closed };
  return open && !isOpen(next, id) ? withLimit(next, id, PAGE_SIZE) : next;
}

/** Mounts these fields, and the content of those that are sections. `reopen` also expands collapsed ancestors. */
export function reveal(
  disclosure: Disclosure,
  root: Field,
  ids: readonly string[],
  reopen: boolean,
): Disclosure {
  const wanted = reopen ? ids : ids.filter((id) => !disclosure.revealed.has(id));
  if (wanted.length === 0) return disclosure;
  const revealed = new Set(disclosure.revealed);
  const limits = new Map(disclosure.limits);
  const closed = new Set(disclosure.closed);
  for (const target of wanted) {
    for (const field of trailTo(root, target)) {
      const opensWhole = field.id === target ? isContainer(field) : showsAllRows(field);
      if (opensWhole && !limits.has(field.id)) limits.set(field.id, PAGE_SIZE);
      for (const id of [field.id, groupIdOf(field) ?? field.id]) {
        revealed.add(id);
        if (reopen) closed.delete(id);
      }
    }
  }
  return { ...disclosure, revealed, limits, closed };
}

export const neededIds = (root: Field): string[] => fieldsNeedingAnswer(root).map(({ id }) => id);

export function revealNeeded(disclosure: Disclosure, root: Field): Disclosure {
  if (disclosure.filter) return disclosure;
  return reveal(disclosure, root, neededIds(root).slice(0, MAX_REVEALED), false);
}

export const withoutFilter = (disclosure: Disclosure): Disclosure => disclosure.filter?.before ?? disclosure;

export function filterTo(disclosure: Disclosure, root: Field, ids: readonly string[]): Disclosure {
  return {
    ...reveal(CLOSED, root, ids, false),
    filter: { matches: new Set(ids), before: withoutFilter(disclosure) },
  };
}

/** Opens sections breadth first, until `MAX_EXPANDED` fields are mounted. */
export function expandAll(root: Field): Disclosure {
  const limits = new Map<string, number>();
  const queue: Block[] = [root];
  let remaining = MAX_EXPANDED;
  for (const section of queue) {
    if (remaining <= 0) break;
    const blocks = isGroup(section) ? section.fields : blocksOf(section);
    limits.set(section.id, Math.max(PAGE_SIZE, Math.min(remaining, blocks.length)));
    remaining -= blocks.length;
    for (const block of blocks)
      if (isGroup(block) || (isSection(block) && !block.recursive)) queue.push(block);
  }
  return { ...CLOSED, limits };
}
