import { useContext } from 'react';
import { readChunk } from '../lib/chunk';
import { memoise } from '../lib/memoise';
import { type Locale, LocaleContext, orderTranslation } from './locale';
import { form, order } from './messages/en/order';
import type { Messages, OrderMessages } from './messages/messages';

const ENGLISH: OrderMessages = { order, form };

// Cached by locale, because every field of a form calls `useMessages` several times.
const translationOf = memoise(({ tag }: Locale) => orderTranslation(tag));
const merge = memoise(({ messages }: Locale) =>
  memoise((rest: OrderMessages): Messages => ({ ...messages, ...rest })),
);

/** Every message that a customer can see. Suspends while a translation loads. */
export function useMessages(): Messages {
  const locale = useContext(LocaleContext);
  const translation = translationOf(locale);
  return merge(locale)((translation && readChunk(translation)) ?? ENGLISH);
}
