import type { Count } from '../count';
import { counted } from './counted';

export const formPage = {
  unreadable: {
    'too-large': (megabytes: number): string =>
      `This product’s form is too large to show: it is over ${megabytes} MB.`,
    'too-deep': (levels: number): string =>
      `This product’s form is too deeply nested to show: it is over ${levels} levels deep.`,
    'not-a-schema': 'This product’s form is not in a format that can be shown.',
    next: (seller: string): string =>
      `You can enter the values as YAML below, and they will be checked when you submit. Otherwise, contact ${seller}.`,
  },

  essentials: {
    unavailable:
      'The other settings could not be loaded. Try again, or reload the page and enter any secrets again.',
    ready: 'The app is ready to install as it is.',
    answered: 'Nothing else needs an answer.',
    needed: (count: Count): string => `${counted(count, 'setting needs', 'settings need')} an answer.`,
    all: (count: Count): string => `All settings (${count.text})`,
    nothingSet: 'Nothing set',
  },

  tools: {
    search: 'Search settings',
    onlyNeeded: 'Only what needs an answer',
    expandAll: 'Expand all',
    collapseAll: 'Collapse all',
    sections: 'Sections',
    found: (count: Count): string => `${counted(count, 'setting matches', 'settings match')}.`,
    foundMore: (count: Count): string =>
      `Showing the first ${count.text} matches. Type more to narrow them down.`,
    unavailable: 'Search could not be loaded. Check your connection, then reload the page.',
    foundNone: 'No setting matches.',
  },

  summary: {
    title: (count: Count): string =>
      count.n === 1 ? 'One answer needs fixing' : `${count.text} answers need fixing`,
    more: (count: Count): string => `And ${count.text} more.`,
    entry: (label: string, problem: string): string => `${label}: ${problem}`,
  },

  review: {
    yours: 'Your choices',
    sellers: (seller: string): string => `From ${seller}`,
    defaults: (count: Count): string => `Defaults (${count.text})`,
    others: (count: Count): string => `Other settings (${count.text})`,
    settings: (count: Count): string => `Settings (${count.text})`,
    general: 'General',
    section: (name: string, count: Count): string => `${name} (${count.text})`,
    moreSections: (count: Count): string => `Show ${counted(count, 'more section', 'more sections')}`,
    whole: 'Show all',
    less: 'Show less',
    change: 'Change',
    changeField: (label: string): string => `Change ${label}`,
    locked: 'Locked',
    hidden: 'Hidden',
    nothing: 'There are no settings to send.',
  },
};
