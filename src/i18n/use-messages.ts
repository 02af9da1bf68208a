import { use } from 'react';
import { useLocaleTag } from './locale';
import { en } from './messages/en';
import type { Messages } from './messages/messages';
import { translationFor } from './messages/translations';

const loading = new Map<string, Promise<Messages>>();

/** The whole catalogue. Suspends while a translation loads, and falls back to English if it does not. */
export function useMessages(): Messages {
  const tag = useLocaleTag();
  const translation = translationFor(tag);
  if (!translation) return en;
  const messages = loading.get(tag) ?? translation.all().catch(() => en);
  loading.set(tag, messages);
  return use(messages);
}
