// Asks for what the app will need while its script is still loading. The page loads this file on its own first,
// so it must stay small: parsing, retries and errors are left to the app.
import { httpUrl } from '../lib/http-url';
import { offerHashIn } from './own-route';

export interface Prefetched {
  config: Promise<unknown>;
  /** Nothing if the page is no offer's, or the request failed. */
  landing: Promise<{ hash: string; offer: unknown } | undefined>;
}

async function fetchJson(url: string, init?: RequestInit): Promise<Record<string, unknown>> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`The reply's status is ${response.status}.`);
  return response.json();
}

async function fetchLanding({ apiBaseUrl, proxyApi }: Record<string, unknown>): Prefetched['landing'] {
  const hash = offerHashIn(location.pathname, document.baseURI);
  const api = proxyApi === true ? 'api' : httpUrl(apiBaseUrl)?.replace(/\/+$/, '');
  if (!hash || !api) return undefined;
  const offer = await fetchJson(`${api}/offers:resolve?short_hash=${hash}`, {
    credentials: 'omit',
    cache: 'no-store',
  });
  const image = httpUrl(offer.image_url);
  if (image) new Image().src = image;
  return { hash, offer };
}

function prefetch(): Prefetched {
  const config = fetchJson('config.json');
  return { config, landing: config.then(fetchLanding).catch(() => undefined) };
}

/** Nothing where `serve` has put both into the page. */
export const prefetched: Prefetched | undefined = document.querySelector('[data-boot]')
  ? undefined
  : prefetch();

function preloadOrderFiles(): void {
  const files = document.querySelector<HTMLElement>('[data-order-files]')?.dataset.orderFiles;
  for (const href of files?.split(' ') ?? []) {
    const kind = href.endsWith('.js') ? { rel: 'modulepreload' } : { rel: 'preload', as: 'style' };
    document.head.append(Object.assign(document.createElement('link'), { ...kind, href, crossOrigin: '' }));
  }
}

// A popup's callback only hands its query to the opener.
if (location.pathname.endsWith('/auth/callback') && !window.opener) preloadOrderFiles();
