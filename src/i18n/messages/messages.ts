// English defines the types, so a translation that lacks a message does not compile.
import type { embed, failure, landing } from './en/landing';
import type { form, order } from './en/order';
import type { preview } from './en/preview';

export type LandingMessages = typeof landing;
export type OrderMessages = { order: typeof order; form: typeof form };
export type Messages = LandingMessages & OrderMessages;

/** For `/preview` and `lint`. No customer loads them. */
export type PreviewMessages = typeof preview;
export type FailureMessages = typeof failure;
export type EmbedMessages = typeof embed;

/** Takes the result of an `import.meta.glob` over the language folders, which are the only list of languages. */
export function byLanguage<T>(files: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(files).map(([path, file]) => [path.split('/').slice(-2)[0] ?? '', file]));
}

export const languageOf = (tag: string): string => tag.replace(/[-_].*/, '').toLowerCase();
