import { createContext, useContext } from 'react';
import { attempt } from '../lib/attempt';
import { type Chunk, createChunk } from '../lib/chunk';
import { landing } from './messages/en/landing';
import { byLanguage, type LandingMessages, languageOf, type OrderMessages } from './messages/messages';

export interface Locale {
  /** A BCP 47 tag for `Intl`, in the language of the messages. */
  tag: string;
  messages: LandingMessages;
}

export const ENGLISH: Locale = { tag: 'en', messages: landing };

/** A translation that fails to load gives undefined, and English is used. */
function translations<T>(files: Record<string, () => Promise<T>>): Map<string, Chunk<T | undefined>> {
  const chunks = new Map<string, Chunk<T | undefined>>();
  for (const [language, file] of byLanguage(files))
    chunks.set(language, createChunk<T | undefined>(file, { fallback: undefined }));
  return chunks;
}

const LANDING_TRANSLATIONS = translations(
  import.meta.glob<LandingMessages>(['./messages/*/landing.ts', '!./messages/en/*'], { import: 'landing' }),
);
const ORDER_TRANSLATIONS = translations(
  import.meta.glob<OrderMessages>(['./messages/*/order.ts', '!./messages/en/*']),
);

/** The order's and the form's messages. Undefined for English, which is bundled with them. */
export function orderTranslation(tag: string): Chunk<OrderMessages | undefined> | undefined {
  return ORDER_TRANSLATIONS.get(languageOf(tag));
}

function canonical(tag: string): string[] {
  return attempt(() => Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))) ?? [];
}

/** The first preferred language that we have, with its region kept for dates and money. Otherwise English. */
export async function loadLocale(preferred: readonly (string | null | undefined)[]): Promise<Locale> {
  const tag = preferred
    .flatMap((each) => canonical(each ?? ''))
    .find((each) => languageOf(each) === 'en' || LANDING_TRANSLATIONS.has(languageOf(each)));
  if (!tag) return ENGLISH;
  const translation = LANDING_TRANSLATIONS.get(languageOf(tag));
  const messages = translation ? await translation.load() : landing;
  return messages ? { tag, messages } : ENGLISH;
}

export const LocaleContext = createContext<Locale>(ENGLISH);

/** For code that loads with the landing page, where `useMessages` would add the order's and the form's messages. */
export function useLandingMessages(): LandingMessages {
  return useContext(LocaleContext).messages;
}

export function useLocaleTag(): string {
  return useContext(LocaleContext).tag;
}
