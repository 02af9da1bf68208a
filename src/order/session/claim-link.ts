import { attempt } from '../../lib/attempt';
import type { Claim } from './order-intent';

// Mail clients and link scanners escape a link's separators once or more, as HTML or with percent signs.
const ESCAPE = '%(?:25)*';
const SEPARATOR = `(?:[#?&]|${ESCAPE}(?:23|3F|26))(?:(?:amp|#38|#x26)(?:;|${ESCAPE}3B))*`;
const EQUALS = `(?:=|${ESCAPE}3D)`;

const parameterPattern = (names: string): RegExp =>
  new RegExp(`${SEPARATOR}(?:${names})${EQUALS}(.*?)(?=${SEPARATOR}|$)`, 'i');

/** What follows a link in a sentence: a full stop, or a space, bracket or quote and all after it. */
const TRAILING_TEXT = /[^\w=+/~-]*(?:[\s'"<>()[\]].*)?$/s;

function readParameter(link: string, name: string): string | undefined {
  const raw = parameterPattern(name).exec(link)?.[1] ?? '';
  // Not URLSearchParams, to which a plus sign in a token is a space.
  const value = attempt(() => decodeURIComponent(raw)) ?? raw;
  const quotedEtag = /^(W\/)?"[^"]*"/.exec(value)?.[0];
  return quotedEtag ?? (value.replace(TRAILING_TEXT, '') || undefined);
}

/** Reads `#draft=…&claim_token=…` from a link, wherever in it the delivery has left them. */
export function parseClaim(link: string): Claim | undefined {
  const draftId = readParameter(link, 'draft');
  const token = readParameter(link, 'claim_token');
  return draftId && token ? { draftId, token, etag: readParameter(link, 'etag') } : undefined;
}

/** The link without a claim's parameters. Nothing moves from one part of it to another. */
export function withoutClaim(link: string): string {
  if (!/claim_token/i.test(link)) return link;
  const url = new URL(link);
  const claimParameters = parameterPattern('draft|claim_token|etag');
  url.pathname = url.pathname.slice(0, claimParameters.exec(url.pathname)?.index);
  url.search = url.search.replace(new RegExp(claimParameters, 'gi'), '').replace(/^&/, '');
  url.hash = '';
  return url.href;
}
