import { LRUCache } from 'lru-cache';
import { type Locale, loadLocale } from '../../i18n/locale';
import { acceptedValues } from '../http/resource';

const MAX_LANGUAGES = 10;
// Making tags canonical costs more than the rest of a cached page, and most visitors send the same few.
const locales = new LRUCache<string, Promise<Locale>>({ max: 200 });

/** The link's `lang` parameter decides, then the browser's Accept-Language. */
export function visitorLocale(lang: string, acceptLanguage: string | null): Promise<Locale> {
  const key = `${acceptLanguage}\n${lang}`;
  const locale =
    locales.get(key) ?? loadLocale([lang, ...acceptedValues(acceptLanguage).slice(0, MAX_LANGUAGES)]);
  locales.set(key, locale);
  return locale;
}
