import { HOST_PARAMETER } from '../protocol';

/**
 * The origin that the frame's address names as its host, if that and every page further out are listed. The name
 * is only a claim: the browser proves it, by delivering messages to that origin alone.
 */
export function trustedHost(
  fragment: string,
  ancestors: readonly string[],
  embedOrigins: readonly string[],
): string | undefined {
  const host = new URLSearchParams(fragment.slice(1)).get(HOST_PARAMETER);
  return host && [host, ...ancestors].every((origin) => embedOrigins.includes(origin)) ? host : undefined;
}
