// On static hosting, requests the config and the offer while the app's script is still loading. index.html loads this
// file as a script of its own, so it imports nothing: parsing, retries and errors are left to the app.

async function fetchJson(url: string, init?: RequestInit): Promise<Record<string, unknown>> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`The reply's status is ${response.status}.`);
  return response.json();
}

async function fetchOffer({ apiBaseUrl, proxyApi }: Record<string, unknown>): Promise<unknown> {
  const api = proxyApi === true ? 'api' : String(apiBaseUrl).replace(/\/+$/, '');
  if (!hash) return undefined;
  const init = { credentials: 'omit', cache: 'no-store' } as const;
  const offer = await fetchJson(`${api}/offers:resolve?short_hash=${hash}`, init);
  if (/^https?:/.test(String(offer.image_url))) new Image().src = String(offer.image_url);
  return offer;
}

export const hash: string | undefined = /\/i\/([A-Za-z\d]+)[^/]*\/?$/.exec(location.pathname)?.[1];
export const config: Promise<Record<string, unknown>> = fetchJson('config.json');
/** Undefined if the address is not an offer's link, or the request failed. */
export const offer: Promise<unknown> = config.then(fetchOffer).catch(() => undefined);
