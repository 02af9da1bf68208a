import { readChunk } from '../lib/chunk';
import { memoise } from '../lib/memoise';
import { orderTranslation, useLandingMessages, useLocaleTag } from './locale';
import { form, order } from './messages/en/order';
import type { LandingMessages, Messages, OrderMessages } from './messages/messages';

const ENGLISH: OrderMessages = { order, form };

const merge = memoise((landing: LandingMessages) =>
  memoise((rest: OrderMessages): Messages => ({ ...landing, ...rest })),
);

/** Every message that a customer can see. Suspends while a translation loads. */
export function useMessages(): Messages {
  const translation = orderTranslation(useLocaleTag());
  return merge(useLandingMessages())((translation && readChunk(translation)) ?? ENGLISH);
}
