import { LRUCache } from 'lru-cache';
import { loadLocale } from '../../i18n/load-locale';
import type { Locale } from '../../i18n/locale';
import { acceptedLanguages } from './accepted-languages';

// Making tags canonical costs more than the rest of a cached page, and most visitors send the same few.
const locales = new LRUCache<string, Promise<Locale>>({ max: 200 });

/** The link's `lang` parameter decides, then the browser's Accept-Language. */
export function visitorLocale(lang: string, acceptLanguage: string | null): Promise<Locale> {
  const key = `${acceptLanguage}\n${lang}`;
  let locale = locales.get(key);
  if (!locale) {
    locale = loadLocale([lang, ...acceptedLanguages(acceptLanguage)]);
    locales.set(key, locale);
  }
  return locale;
}
