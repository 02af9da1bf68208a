import { LRUCache } from 'lru-cache';
import { type Locale, loadLocale } from '../../i18n/locale';

const MAX_LANGUAGES = 10;
// Making tags canonical costs more than the rest of a cached page, and most visitors send the same few.
const locales = new LRUCache<string, Promise<Locale>>({ max: 200 });

/** The link's `lang` parameter decides, then the browser's Accept-Language. */
export function visitorLocale(lang: string, acceptLanguage: string | null): Promise<Locale> {
  const key = `${acceptLanguage}\n${lang}`;
  const locale = locales.get(key) ?? loadLocale([lang, ...acceptedLanguages(acceptLanguage)]);
  locales.set(key, locale);
  return locale;
}

/** The tags of an Accept-Language header, most wanted first. */
export function acceptedLanguages(header: string | null): string[] {
  return (header ?? '')
    .split(',', MAX_LANGUAGES)
    .map((entry) => ({
      tag: entry.replace(/;.*/, '').trim(),
      weight: Number(/;\s*q=([\d.]+)/i.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ tag, weight }) => /^[a-z]/i.test(tag) && weight > 0)
    .sort((one, other) => other.weight - one.weight)
    .map(({ tag }) => tag);
}
