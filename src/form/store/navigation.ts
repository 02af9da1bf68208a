import { changedFields } from '../model/essentials';
import type { Field } from '../model/field';
import { trailTo } from '../model/find-field';
import { searchFields } from '../model/search-fields';
import {
  CLOSED,
  type Disclosure,
  essentialBlocks,
  expandAll,
  filterTo,
  MAX_REVEALED,
  PAGE_SIZE,
  reveal,
  revealNeeded,
  withLimit,
  withOpen,
  withoutFilter,
} from './disclosure';
import { firstPage } from './first-page';
import { type FormState, unansweredIds } from './form-state';

export const MAX_MATCHES = 50;
const MAX_NEEDED = 300;
const NO_FILTER = { query: '', onlyNeeded: false, matchCount: undefined };

/** The fields that an edit at `id` has added, through a condition, a branch or a new row. */
function addedFields(before: Field, after: Field, id: string): string[] {
  const earlier = [before, ...trailTo(before, id)];
  return [after, ...trailTo(after, id)].flatMap((field, depth) => {
    const old = earlier[depth]?.children() ?? [];
    const now = field.children();
    if (now.every((child, index) => child.segment === old[index]?.segment)) return [];
    const known = new Set(old.map((child) => child.segment));
    return now
      .filter((child) => !known.has(child.segment) && child.role !== 'hidden')
      .slice(0, MAX_REVEALED)
      .map((child) => child.id);
  });
}

/** Decides which fields are on the page, and where the focus goes. */
export function createNavigation({ form, answers, display }: FormState) {
  const current = (): Disclosure => display.get().disclosure;
  const unanswered = (): string[] => unansweredIds(answers.get().root, display.get());

  function showEssentials(): void {
    const disclosure = firstPage(answers.get().root, form.prefills, unanswered().slice(0, MAX_REVEALED));
    display.set({ ...NO_FILTER, disclosure });
  }

  /** The disclosure without its filter. Fields that were changed while filtering stay visible. */
  function unfiltered(): Disclosure {
    const { root } = answers.get();
    const { filter, revealed } = current();
    if (!filter) return current();
    const changed = changedFields(root).flatMap(({ id }) => (revealed.has(id) ? id : []));
    return revealNeeded(
      reveal(filter.before, root, [...changed, ...unanswered().slice(0, MAX_REVEALED)], false),
      root,
    );
  }

  return {
    showEssentials,

    showAllSettings(): void {
      const disclosure = unfiltered();
      const essentials = new Set(essentialBlocks(disclosure, answers.get().root).map(({ id }) => id));
      display.set({ ...NO_FILTER, disclosure: { ...disclosure, essentials } });
    },

    /** Reveals the fields that an edit at `id` has added or made required. */
    revealAfterEdit(before: Field, id: string): void {
      const { root } = answers.get();
      const disclosure = revealNeeded(reveal(current(), root, addedFields(before, root, id), false), root);
      if (disclosure !== current()) display.set({ disclosure });
    },

    showMatches(query: string): void {
      const matches = searchFields(answers.get().root, query, MAX_MATCHES + 1);
      const ids = matches.slice(0, MAX_MATCHES).map(({ id }) => id);
      const disclosure = filterTo(unfiltered(), answers.get().root, ids);
      display.set({ query, onlyNeeded: false, matchCount: matches.length, disclosure });
    },

    showOnlyNeeded(): void {
      const ids = unanswered().filter((id) => id !== '');
      const filtered = filterTo(current(), answers.get().root, ids.slice(0, MAX_NEEDED));
      display.set({ onlyNeeded: true, disclosure: { ...filtered, essentials: current().essentials } });
    },

    clearFilter: (): void => display.set({ ...NO_FILTER, disclosure: unfiltered() }),

    setOpen: (id: string, open: boolean): void => display.set({ disclosure: withOpen(current(), id, open) }),

    setLimit: (id: string, limit: number): void =>
      display.set({ disclosure: withLimit(current(), id, limit) }),

    setAllOpen(open: boolean): void {
      const { essentials } = withoutFilter(current());
      const disclosure = { ...(open ? expandAll(answers.get().root) : CLOSED), essentials };
      display.set({ ...NO_FILTER, disclosure });
    },

    /** Opens a field's ancestors and focuses it. */
    goTo(id: string, part?: 'key' | 'add'): void {
      display.set({ disclosure: reveal(current(), answers.get().root, [id], true), focus: { id, part } });
    },

    goToSection(id: string): void {
      const opened = withOpen(unfiltered(), id, true);
      const whole = withLimit(opened, id, opened.limits.get(id) ?? PAGE_SIZE);
      const disclosure = { ...whole, revealed: new Set(whole.revealed).add(id) };
      display.set({ ...NO_FILTER, disclosure, focus: { id, part: 'section' } });
    },
  };
}
