import { parentPointer } from '../../lib/pointer';
import { type Field, isContainer } from '../model/field';
import { fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { type Block, blocksOf, groupIdOf, isGroup } from '../model/layout';

/** How many fields of a section are mounted at a time. */
export const PAGE = 100;
/** A section that opened by itself shows only the fields it opened for, unless it is this short. */
const SHORT = 8;
const FIRST_ROOT_FIELDS = 12;
const MAX_EXPANDED = 3000;
/** How many missing answers or errors are opened unasked. More follow as those are dealt with. */
export const MAX_REVEALED = 50;

export interface Filter {
  /** The fields that were found. All that is below one stays within reach. */
  hits: ReadonlySet<string>;
  /** The view to go back to. */
  before: Disclosure;
}

/** Which parts of the form are mounted. */
export interface Disclosure {
  /** How many fields the customer has asked to see, by section. Zero is closed. */
  limits: ReadonlyMap<string, number>;
  /** Fields that are mounted whatever the limit, with the sections above them. */
  revealed: ReadonlySet<string>;
  filter?: Filter;
}

export const CLOSED: Disclosure = { limits: new Map(), revealed: new Set() };

export const isFold = (block: Block): boolean => isGroup(block) || isContainer(block);

export function isOpen({ limits, revealed, filter }: Disclosure, id: string, byDefault: boolean): boolean {
  const limit = limits.get(id);
  return limit === undefined ? revealed.has(id) || (byDefault && !filter) : limit > 0;
}

function isWithinHit({ hits }: Filter, id: string): boolean {
  for (let above = id; above !== ''; above = parentPointer(above)) if (hits.has(above)) return true;
  return false;
}

export interface Page {
  blocks: Block[];
  /** How many more there are to offer. */
  more: number;
}

/** The blocks to mount in an open section. */
export function pageOf(
  disclosure: Disclosure,
  id: string,
  all: readonly Block[],
  openByDefault: boolean,
): Page {
  const { limits, revealed, filter } = disclosure;
  if (filter && !isWithinHit(filter, id))
    return { blocks: all.filter((block) => revealed.has(block.id)), more: 0 };
  const whole = openByDefault || all.length <= SHORT || filter !== undefined;
  const limit = limits.get(id) ?? (whole ? PAGE : id === '' ? FIRST_ROOT_FIELDS : 0);
  let fields = limit;
  let folds = limit && Math.max(limit, PAGE * 2);
  // A pre-fill whose question a condition hides is shown only for an error, or a link from the review.
  const offered = all.filter((block) => isGroup(block) || block.role !== 'hidden' || revealed.has(block.id));
  const blocks = offered.filter(
    (block) => (isFold(block) ? folds-- : fields--) > 0 || revealed.has(block.id),
  );
  return { blocks, more: offered.length - blocks.length };
}

export function withLimit(disclosure: Disclosure, id: string, limit: number): Disclosure {
  return { ...disclosure, limits: new Map(disclosure.limits).set(id, limit) };
}

/** Mounts these fields. `reopen` also opens sections that the customer closed. */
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
  for (const field of wanted.flatMap((id) => trailTo(root, id))) {
    for (const id of [field.id, groupIdOf(field) ?? field.id]) {
      revealed.add(id);
      if (reopen && limits.get(id) === 0) limits.delete(id);
    }
  }
  return { ...disclosure, revealed, limits };
}

export function revealNeeded(disclosure: Disclosure, root: Field): Disclosure {
  if (disclosure.filter) return disclosure;
  const needed = fieldsNeedingAnswer(root).map(({ id }) => id);
  return reveal(disclosure, root, needed.slice(0, MAX_REVEALED), false);
}

export function withoutFilter(disclosure: Disclosure): Disclosure {
  return disclosure.filter?.before ?? disclosure;
}

export function filterTo(disclosure: Disclosure, root: Field, ids: readonly string[]): Disclosure {
  return {
    ...reveal(CLOSED, root, ids, false),
    filter: { hits: new Set(ids), before: withoutFilter(disclosure) },
  };
}

/** Opens sections from the top down, until as many fields are mounted as a page can carry. */
export function expandAll(root: Field): Disclosure {
  const limits = new Map<string, number>();
  const queue: Block[] = [root];
  let room = MAX_EXPANDED;
  for (const section of queue) {
    if (room <= 0) break;
    const blocks = isGroup(section) ? section.fields : blocksOf(section);
    limits.set(section.id, Math.max(PAGE, Math.min(room, blocks.length)));
    room -= blocks.length;
    for (const block of blocks) if (isFold(block) && (isGroup(block) || !block.recursive)) queue.push(block);
  }
  return { limits, revealed: new Set() };
}
