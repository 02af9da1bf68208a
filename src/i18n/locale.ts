import { createContext, useContext } from 'react';
import { landing } from './messages/en/landing';
import type { LandingMessages } from './messages/messages';

export interface Locale {
  /** A BCP 47 tag for `Intl`, in the language of the messages. */
  tag: string;
  messages: LandingMessages;
}

export const ENGLISH: Locale = { tag: 'en', messages: landing };

export const LocaleContext = createContext<Locale>(ENGLISH);

/** For code that loads with the landing page, where `useMessages` would bring every later step's words along. */
export function useLandingMessages(): LandingMessages {
  return useContext(LocaleContext).messages;
}

export function useLocaleTag(): string {
  return useContext(LocaleContext).tag;
}
