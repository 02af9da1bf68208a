import { type Field, isContainer } from '../model/field';
import { fieldById, fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { MAX_MATCHES, searchFields } from '../model/search-fields';
import {
  CLOSED,
  type Disclosure,
  expandAll,
  filterTo,
  MAX_REVEALED,
  PAGE,
  reveal,
  revealNeeded,
  withLimit,
  withoutFilter,
} from './disclosure';
import type { FormState } from './form-state';

const MAX_NEEDED = 300;

const NO_FILTER = { query: '', onlyNeeded: false, found: undefined };

/** The fields that an edit at `id` has brought into being. */
export function appeared(before: Field, after: Field, id: string): string[] {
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

export function createNavigation({ answers, display }: FormState) {
  const disclosure = (): Disclosure => display.get().disclosure;

  function filter(query: string, onlyNeeded: boolean): void {
    const { root } = answers.get();
    const searching = query.trim() !== '';
    if (!searching && !onlyNeeded) {
      display.set({ ...NO_FILTER, query, disclosure: revealNeeded(withoutFilter(disclosure()), root) });
      return;
    }
    const needed = new Set([...fieldsNeedingAnswer(root), ...display.get().errors].map(({ id }) => id));
    const matches = searching ? searchFields(root, query).map(({ id }) => id) : [...needed];
    const found = onlyNeeded ? matches.filter((id) => needed.has(id) && id !== '') : matches;
    const shown = found.slice(0, searching ? MAX_MATCHES : MAX_NEEDED);
    display.set({ query, onlyNeeded, found: found.length, disclosure: filterTo(disclosure(), root, shown) });
  }

  return {
    filter,

    setLimit(id: string, limit: number): void {
      display.set({ disclosure: withLimit(disclosure(), id, limit) });
    },

    setAllOpen(open: boolean): void {
      display.set({ ...NO_FILTER, disclosure: open ? expandAll(answers.get().root) : CLOSED });
    },

    /** Opens the way to a field and focuses it. */
    goTo(id: string, part?: 'key' | 'add'): void {
      const { root } = answers.get();
      const revealed = reveal(disclosure(), root, [id], true);
      const field = fieldById(root, id);
      const opens = field && id !== '' && isContainer(field) && !revealed.limits.get(id);
      display.set({ disclosure: opens ? withLimit(revealed, id, PAGE) : revealed, focus: { id, part } });
    },

    goToSection(id: string): void {
      const unfiltered = withoutFilter(disclosure());
      const opened = withLimit(unfiltered, id, unfiltered.limits.get(id) || PAGE);
      const revealed = new Set(opened.revealed).add(id);
      display.set({ ...NO_FILTER, disclosure: { ...opened, revealed }, focus: { id, part: 'section' } });
    },
  };
}
