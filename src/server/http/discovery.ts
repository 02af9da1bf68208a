import * as v from 'valibot';
import { maybe, WebAddress } from '../../api/lenient';
import { isSafeInCsp } from '../../config/server-config';
import { callUpstream, failureReason, joinUrl, jsonOf } from './upstream';

const REFRESH_MS = 60 * 60_000;
const RETRY_MS = 10_000;
const TIMEOUT_MS = 5_000;

export const DiscoverySchema = v.looseObject({
  token_endpoint: WebAddress,
  userinfo_endpoint: maybe(WebAddress),
  revocation_endpoint: maybe(WebAddress),
});

export type Discovery = v.InferOutput<typeof DiscoverySchema>;

export const discoveryUrl = (issuer: string): string => joinUrl(issuer, '/.well-known/openid-configuration');

/** The origins that sign-in calls. Some providers' endpoints are not on the issuer's origin. */
export function originsIn(issuer: string, discovery?: Discovery): string[] {
  const urls = [
    issuer,
    discovery?.token_endpoint,
    discovery?.userinfo_endpoint,
    discovery?.revocation_endpoint,
  ];
  return [...new Set(urls.flatMap((url) => (url ? new URL(url).origin : [])))].filter(isSafeInCsp);
}

export interface DiscoveryCache {
  /** Refetches the document if it is stale. Waits only for the first fetch. */
  ready(): Promise<void>;
  /** Like `ready`, but while nothing is cached it waits for the fetch in flight. */
  read(): Promise<Discovery | undefined>;
  /** The cached document: the same object until a refetch succeeds. */
  current(): Discovery | undefined;
}

/** Caches the provider's discovery document for an hour. */
export function createDiscoveryCache(issuer: string | undefined): DiscoveryCache {
  let discovery: Discovery | undefined;
  let firstFetch: Promise<void> | undefined;
  let latestFetch = Promise.resolve();
  let staleAt = 0;

  async function fetchDocument(url: string): Promise<void> {
    staleAt = Date.now() + RETRY_MS;
    let problem: string;
    try {
      const response = await callUpstream(url, TIMEOUT_MS);
      const { success, output } = v.safeParse(DiscoverySchema, jsonOf(response));
      if (success) {
        discovery = output;
        staleAt = Date.now() + REFRESH_MS;
        return;
      }
      problem = `status ${response.status} with no token endpoint`;
    } catch (error) {
      problem = failureReason(error);
    }
    console.warn(`Sign-in: discovery at ${issuer} failed: ${problem}. Run "offer-wizard check".`);
  }

  function ready(): Promise<void> {
    if (issuer && Date.now() >= staleAt) latestFetch = fetchDocument(discoveryUrl(issuer));
    firstFetch ??= latestFetch;
    return firstFetch;
  }

  return {
    ready,
    async read() {
      void ready();
      if (!discovery) await latestFetch;
      return discovery;
    },
    current: () => discovery,
  };
}
