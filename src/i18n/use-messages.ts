import { use } from 'react';
import { useLocaleTag } from './locale';
import { en } from './messages/en';
import type { Messages } from './messages/messages';
import { translationFor } from './messages/translations';

const loading = new Map<string, Promise<Messages>>();
const loaded = new Map<string, Messages>();

/** Falls back to English if the translation does not load. */
export function loadMessages(tag: string): Promise<Messages> {
  const messages =
    loading.get(tag) ??
    Promise.resolve(translationFor(tag)?.all() ?? en)
      .catch(() => en)
      .then((catalogue) => {
        loaded.set(tag, catalogue);
        return catalogue;
      });
  loading.set(tag, messages);
  return messages;
}

/** The whole catalogue. Suspends until `loadMessages` has it. */
export function useMessages(): Messages {
  const tag = useLocaleTag();
  if (!translationFor(tag)) return en;
  return loaded.get(tag) ?? use(loadMessages(tag));
}
