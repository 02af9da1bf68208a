import { landing } from './messages/en/landing';
import type { LandingMessages } from './messages/messages';
import { languageOf, translationFor } from './messages/translations';

export interface Locale {
  /** A BCP 47 tag for `Intl`, in the language of the messages. */
  tag: string;
  messages: LandingMessages;
}

export const ENGLISH: Locale = { tag: 'en', messages: landing };

function canonical(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'));
  } catch {
    return [];
  }
}

/** The first wish that we have words for, its region kept for dates and money. Otherwise English. */
export async function loadLocale(wishes: readonly (string | null | undefined)[]): Promise<Locale> {
  const tag = wishes
    .flatMap((wish) => canonical(wish ?? ''))
    .find((wish) => languageOf(wish) === 'en' || translationFor(wish));
  if (!tag) return ENGLISH;
  try {
    return { tag, messages: (await translationFor(tag)?.landing()) ?? ENGLISH.messages };
  } catch {
    return ENGLISH;
  }
}
