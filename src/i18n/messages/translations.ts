import type { LandingMessages, Messages } from './messages';

interface Translation {
  landing: () => Promise<LandingMessages>;
  all: () => Promise<Messages>;
}

const TRANSLATIONS = new Map<string, Translation>([
  [
    'de',
    {
      landing: async () => (await import('./de/landing')).landing,
      all: async () => (await import('./de')).de,
    },
  ],
  [
    'fr',
    {
      landing: async () => (await import('./fr/landing')).landing,
      all: async () => (await import('./fr')).fr,
    },
  ],
  [
    'es',
    {
      landing: async () => (await import('./es/landing')).landing,
      all: async () => (await import('./es')).es,
    },
  ],
]);

export const languageOf = (tag: string): string => tag.split('-', 1).join();

/** Undefined for English, which is built in, and for a language that we lack. */
export function translationFor(tag: string): Translation | undefined {
  return TRANSLATIONS.get(languageOf(tag));
}
