import { createContext, useContext } from 'react';
import { en } from './messages/en';
import type { Messages } from './messages/messages';

export interface Locale {
  /** A BCP 47 tag for `Intl`, in the language of the messages. */
  tag: string;
  messages: Messages;
}

export const LocaleContext = createContext<Locale>({ tag: 'en', messages: en });

export function useMessages(): Messages {
  return useContext(LocaleContext).messages;
}

export function useLocaleTag(): string {
  return useContext(LocaleContext).tag;
}
