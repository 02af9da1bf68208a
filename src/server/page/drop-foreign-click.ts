import { EARLY_CLICK } from '../../offer/landing';
import { UNCACHED_HEADERS } from '../security-headers';

/** A redirect to the plain link, if it carries the landing page's click but the browser says it came from elsewhere. */
export function dropForeignClick(request: Request, url: URL): Response | undefined {
  if (!url.searchParams.has(EARLY_CLICK)) return undefined;
  if ((request.headers.get('sec-fetch-site') ?? 'same-origin') === 'same-origin') return undefined;
  const plain = new URL(url);
  plain.searchParams.delete(EARLY_CLICK);
  const location = plain.pathname + plain.search;
  return new Response(null, { status: 303, headers: { ...UNCACHED_HEADERS, location } });
}
