import type { Locale } from './locale-context';
import { en } from './messages/en';
import type { Messages } from './messages/messages';

const CATALOGUES = new Map<string, () => Promise<Messages>>([['en', async () => en]]);

function canonical(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'));
  } catch {
    return [];
  }
}

const languageOf = (tag: string): string => tag.split('-', 1).join();

/** The first wish that has a catalogue, region kept for dates and money. English when none has, or it fails to load. */
export async function loadLocale(wishes: readonly (string | null | undefined)[]): Promise<Locale> {
  const tag = wishes
    .flatMap((wish) => canonical(wish ?? ''))
    .find((wish) => CATALOGUES.has(languageOf(wish)));
  const messages = tag && (await CATALOGUES.get(languageOf(tag))?.().catch(() => undefined));
  return tag && messages ? { tag, messages } : { tag: 'en', messages: en };
}
