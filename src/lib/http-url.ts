import { attempt } from './attempt';

/** The text as an http(s) address, or undefined: `javascript:` and its kin never reach a link. */
export function httpUrl(text: unknown): string | undefined {
  const url = typeof text === 'string' ? attempt(() => new URL(text)) : undefined;
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url.href : undefined;
}

export const withoutScheme = (url: string): string => url.replace(/^https?:\/\/|\/$/g, '');
