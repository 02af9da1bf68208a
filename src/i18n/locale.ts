import { createContext, useContext } from 'react';
import { ENGLISH, type Locale } from './load-locale';
import type { LandingMessages } from './messages/messages';

export const LocaleContext = createContext<Locale>(ENGLISH);

/** For code that loads with the landing page, where `useMessages` would bring every later step's words along. */
export function useLandingMessages(): LandingMessages {
  return useContext(LocaleContext).messages;
}

export function useLocaleTag(): string {
  return useContext(LocaleContext).tag;
}
