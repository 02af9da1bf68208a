import { useLocaleTag } from '../../ui/locale';
import type { Count } from '../../ui/messages/en/form';
import type { Messages } from '../../ui/messages/messages';
import { useMessages } from '../../ui/use-messages';
import { cached, memoise } from '../json/memoise';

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
    count: (n) => ({ n, text: n.toLocaleString(tag, { useGrouping: false, maximumFractionDigits: 20 }) }),
    anyOf: (names) => new Intl.ListFormat(tag, { type: 'disjunction' }).format(names),
  }));
}

export function useWords(): Words {
  return wordsFor(useMessages(), useLocaleTag());
}
