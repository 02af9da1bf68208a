import { cached, memoise } from '../lib/memoise';
import { useLocaleTag } from './locale';
import type { Count } from './messages/en/form';
import type { Messages } from './messages/messages';
import { useMessages } from './use-messages';

export type Words = Messages['form'] & {
  count: (n: number) => Count;
  anyOf: (names: string[]) => string;
};

const wordsByLocale = memoise((_messages: Messages) => new Map<string, Words>());

/** The form's catalogue, with the locale's way of writing numbers and lists. */
export function wordsFor(messages: Messages, tag: string): Words {
  return cached(wordsByLocale(messages), tag, () => ({
    ...messages.form,
    // Without grouping, since these are numbers that the customer may type back.
    // Whole numbers skip `Intl`, whose first use would delay the form's first paint.
    count: (n) => ({
      n,
      text: Number.isSafeInteger(n)
        ? String(n)
        : n.toLocaleString(tag, { useGrouping: false, maximumFractionDigits: 20 }),
    }),
    anyOf: (names) => new Intl.ListFormat(tag, { type: 'disjunction' }).format(names),
  }));
}

export function useWords(): Words {
  return wordsFor(useMessages(), useLocaleTag());
}
